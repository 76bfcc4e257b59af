' Carries a call from a cell to Python, and the result back.
Option Explicit
Option Private Module

' No method gives #NULL!, so it can only mean that Python was not reached.
Private Const NO_PYTHON As Long = 2000
Private Const BAD_VALUE As Long = 2015
' Without a pause, every cell of a sheet would try to start a Python that is broken.
Private Const PAUSE_IN_DAYS As Double = 30 / 86400

Private server As Object
Private failedAt As Double
Public PythonFault As String

' request holds the function's name, then its arguments.
Public Function CallPython(ByVal request As Variant) As Variant
    Dim values() As Variant, reply As Variant, i As Long
    ReDim values(0 To UBound(request))
    For i = 0 To UBound(request)
        If IsObject(request(i)) Then
            ' Value2 would give only the first part of a union such as (A1,C1).
            If request(i).Areas.Count > 1 Then
                CallPython = CVErr(BAD_VALUE)
                Exit Function
            End If
            values(i) = request(i).Value2
        ElseIf Not IsMissing(request(i)) Then
            values(i) = request(i)
        End If
    Next i

    If Reached(ENTRY_MODULE, "evaluate", values, reply) Then
        CallPython = Unpacked(reply)
    Else
        CallPython = CVErr(NO_PYTHON)
    End If
End Function

Public Function Reached(ByVal moduleName As String, ByVal functionName As String, ByVal values As Variant, ByRef reply As Variant) As Boolean
    Dim attempt As Long
    ' The second try starts Python again if it has stopped.
    For attempt = 1 To 2
        If Not Connected() Then Exit Function
        Reached = Asked(moduleName, functionName, values, reply)
        If Reached Then Exit Function
    Next attempt
End Function

Private Function Connected() As Boolean
    If server Is Nothing Then
        If Abs(CDbl(Now) - failedAt) >= PAUSE_IN_DAYS Then StartPython
    End If
    Connected = Not server Is Nothing
End Function

' xlwings passes the command on in the system's code page, which cannot spell every path.
' So the command names no folder, and Python's folder is the current one while it starts.
Private Sub StartPython()
    Dim before As String, started As Variant
    On Error GoTo failed
    before = CurrentFolder()
    If Not LoadedLibrary(DllFolder() & "\" & XLWINGS_DLL) Then Err.Raise 1000, , XLWINGS_DLL & " is missing."
    If Not EnteredFolder(PythonFolder()) Then Err.Raise 1000, , PythonFolder() & " is missing."
    If Not Activated(started, PythonCommand()) Then Err.Raise 1000, , CStr(started)
    Set server = started
    EnteredFolder before
    Exit Sub
failed:
    PythonFault = Err.Description
    failedAt = CDbl(Now)
    EnteredFolder before
End Sub

Private Function Asked(ByVal moduleName As String, ByVal functionName As String, ByVal values As Variant, ByRef reply As Variant) As Boolean
    On Error GoTo failed
    reply = server.CallUDF((moduleName), (functionName), (values))
    PythonFault = ""
    Asked = True
    Exit Function
failed:
    PythonFault = Err.Description
    Set server = Nothing
End Function

' reply holds the result's height, its width, then its cells row by row.
Private Function Unpacked(ByVal reply As Variant) As Variant
    Dim grid() As Variant, row As Long, column As Long, position As Long
    position = LBound(reply)
    If UBound(reply) = position + 2 Then
        Unpacked = CellValue(reply(position + 2))
        Exit Function
    End If
    ReDim grid(1 To reply(position), 1 To reply(position + 1))
    position = position + 2
    For row = 1 To UBound(grid, 1)
        For column = 1 To UBound(grid, 2)
            grid(row, column) = CellValue(reply(position))
            position = position + 1
        Next column
    Next row
    Unpacked = grid
End Function

Private Function CellValue(ByVal item As Variant) As Variant
    CellValue = item
    If VarType(item) = vbString Then
        If Left$(item, 1) = "#" Then CellValue = CVErr(CLng(Mid$(item, 2)))
    End If
End Function
