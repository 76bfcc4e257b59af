' The ribbon's buttons. Python decides each step; this only does what needs Excel, and sends back the answer.
Option Explicit
Option Private Module

Private Const TEXT_ANSWER As Long = 2
Private Const ONE_SECOND As Double = 1 / 86400

Private pressedIn As Object
Private nextLook As Date

Public Sub GhgxlPressed(ByVal control As Object)
    StopLooking
    Set pressedIn = Application.ActiveWorkbook
    Application.StatusBar = "ghgxl: starting"
    Follow Array("press", control.Tag, BookFact("Name"), BookFact("FullName"), BookFact("FileFormat"), _
        SelectedCell(), OpenBooks(False), OpenBooks(True))
End Sub

' Excel calls this every second while a command runs, and is free in between.
Public Sub GhgxlLook()
    nextLook = 0
    Follow Array("answer", "")
End Sub

Public Sub StopLooking()
    On Error Resume Next
    If nextLook <> 0 Then Application.OnTime nextLook, LookingMacro(), , False
    nextLook = 0
End Sub

Private Function LookingMacro() As String
    LookingMacro = "'" & ThisWorkbook.Name & "'!GhgxlLook"
End Function

Private Sub Follow(ByVal request As Variant)
    Dim order As Variant, fault As String
    On Error GoTo failed
    Do
        If Not Reached(RIBBON_MODULE, "next_order", request, order) Then
            Err.Raise 1000, , "Python cannot be reached. In a terminal, run: ghgxl addin doctor" & vbLf & PythonFault
        End If
        If order(0) = "wait" Then
            Application.StatusBar = order(1)
            nextLook = Now + ONE_SECOND
            Application.OnTime nextLook, LookingMacro()
            Exit Sub
        End If
        Application.StatusBar = False
        If order(0) = "end" Then Exit Do
        request = Array("answer", Obeyed(order(0), order(1), order(2), order(3)))
    Loop
    Set pressedIn = Nothing
    Exit Sub
failed:
    fault = Err.Description
    Set pressedIn = Nothing
    Application.StatusBar = False
    Reached RIBBON_MODULE, "next_order", Array("give up"), order
    MsgBox "That could not be done. " & fault, vbExclamation, "ghgxl"
End Sub

' A dialog that is cancelled gives False.
Private Function Obeyed(ByVal action As String, ByVal subject As String, ByVal detail As String, ByVal proposal As String) As Variant
    Obeyed = True
    Select Case action
        Case "save copy": pressedIn.SaveCopyAs subject
        Case "open": Application.Workbooks.Open subject, 0, (detail = "read-only")
        Case "choose file": Obeyed = Application.GetOpenFilename(detail, 1, subject)
        Case "choose files": Obeyed = Application.GetOpenFilename(detail, 1, subject, , True)
        Case "name file": Obeyed = Application.GetSaveAsFilename(proposal, detail, 1, subject)
        Case "ask": Obeyed = Application.InputBox(subject, "ghgxl", proposal, , , , , TEXT_ANSWER)
        Case "confirm": Obeyed = (MsgBox(subject, vbYesNo + vbQuestion + vbDefaultButton2, "ghgxl") = vbYes)
        Case "tell": MsgBox subject, vbInformation, "ghgxl"
        Case "warn": MsgBox subject, vbExclamation, "ghgxl"
    End Select
End Function

' Empty if no workbook is open, or it is in Protected View.
Private Function BookFact(ByVal fact As String) As String
    On Error Resume Next
    BookFact = CStr(CallByName(pressedIn, fact, VbGet))
End Function

Private Function SelectedCell() As String
    On Error Resume Next
    SelectedCell = "'" & Replace(Application.ActiveCell.Worksheet.Name, "'", "''") & "'!" & Application.ActiveCell.Address
End Function

Private Function OpenBooks(ByVal onlyUnsaved As Boolean) As String
    Dim book As Object, found As String
    For Each book In Application.Workbooks
        If Not (onlyUnsaved And book.Saved) Then found = found & book.Name & vbLf
    Next book
    OpenBooks = found
End Function
