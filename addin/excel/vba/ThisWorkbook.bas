Option Explicit

Private WithEvents host As Application
Private waiting As New Collection
Private showsFault As Boolean

Private Sub Workbook_Open()
    Dim book As Object
    Set host = Application
    For Each book In Application.Workbooks
        waiting.Add book
    Next book
    CatchUp
End Sub

Private Sub Workbook_BeforeClose(Cancel As Boolean)
    StopLooking
End Sub

Private Sub host_WorkbookOpen(ByVal Wb As Workbook)
    waiting.Add Wb
    ' A workbook that is leaving Protected View cannot be changed until it has been activated.
    If Application.ProtectedViewWindows.Count = 0 Then CatchUp
End Sub

Private Sub host_WorkbookActivate(ByVal Wb As Workbook)
    CatchUp
End Sub

' A function in a cell cannot write to the status bar, so the reason for #NULL! is shown from here.
Private Sub host_AfterCalculate()
    If PythonFault <> "" Then
        Application.StatusBar = Left$("ghgxl cannot reach Python. Run: ghgxl addin doctor. " & PythonFault, 250)
    ElseIf showsFault Then
        Application.StatusBar = False
    End If
    showsFault = PythonFault <> ""
End Sub

Private Sub CatchUp()
    Dim book As Object
    On Error Resume Next
    Do While waiting.Count > 0
        Set book = waiting(1)
        waiting.Remove 1
        Mend book
    Loop
    DescribeOnce
End Sub
