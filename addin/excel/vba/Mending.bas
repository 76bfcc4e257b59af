' Makes a workbook that was saved on another machine, or written by ghgxl, find this add-in.
Option Explicit
Option Private Module

Private Const EXCEL_LINKS As Long = 1
Private Const FORMULA_CELLS As Long = -4123
Private Const MANUAL_CALCULATION As Long = -4135
Private Const UNKNOWN_NAME As Long = 2029
' FormulaArray takes no more characters than this.
Private Const LONGEST_ARRAY_FORMULA As Long = 255

Private bindable As String
Private obstacles As String
Private isProtected As Boolean

' Only a workbook that links to a ghgxl.xlam, or carries one of ghgxl's marks, is touched.
Public Sub Mend(ByVal book As Object)
    Dim links As Collection, wasSaved As Boolean, calculation As Variant, sheet As Object
    obstacles = ""
    isProtected = False
    If book.IsAddin Then Exit Sub
    Set links = LinksToAddin(book)
    If links.Count = 0 And Not HasName(book, "ghgxl_format") And Not HasName(book, "ghgxl_addin") Then Exit Sub

    On Error GoTo finish
    wasSaved = book.Saved
    bindable = BindableNames(book)
    If links.Count = 0 And Not HasName(book, "ghgxl_addin") Then
        If IsInFormulaForm(book) Then Exit Sub
    End If
    calculation = PausedCalculation()
    Relink book, links
    ' With no link yet, no call is bound, though its cell may still show the number that was saved.
    If links.Count = 0 Then RebindNames book
    For Each sheet In book.Worksheets
        RebindSheet sheet, links.Count = 0
    Next sheet
    Err.Clear
finish:
    If Err.Number <> 0 Then obstacles = obstacles & vbLf & Err.Description
    If Not IsEmpty(calculation) Then Application.Calculation = calculation
    If wasSaved Then book.Saved = True
    If obstacles <> "" And Application.UserControl Then
        MsgBox "ghgxl could not connect its functions in " & book.Name & ":" & obstacles & vbLf & vbLf & _
            IIf(isProtected, "Unprotect the sheets, save and open the file again. ", "") & _
            "A copy that needs no add-in comes from: ghgxl export FILE -o NEW --functions plain", vbExclamation, "ghgxl"
    End If
End Sub

' A template calls GWP on its sheet of GWPs, unless it is plain or has that function as a LAMBDA.
Private Function IsInFormulaForm(ByVal book As Object) As Boolean
    Dim cell As Object
    On Error GoTo unknown
    For Each cell In book.Names("ghgxl_gwps").RefersToRange.CurrentRegion.Cells
        If CallsAddin(cell.Formula) Then Exit Function
    Next cell
    IsInFormulaForm = True
unknown:
End Function

' The mode to go back to, or Empty if Excel does not let it be changed just now.
Private Function PausedCalculation() As Variant
    Dim mode As Variant
    On Error GoTo refused
    mode = Application.Calculation
    Application.Calculation = MANUAL_CALCULATION
    PausedCalculation = mode
refused:
End Function

Private Function LinksToAddin(ByVal book As Object) As Collection
    Dim found As New Collection, sources As Variant, link As Variant
    sources = book.LinkSources(EXCEL_LINKS)
    If IsArray(sources) Then
        For Each link In sources
            If Right$("\" & LCase$(Replace(link, "/", "\")), 11) = "\ghgxl.xlam" Then found.Add link
        Next link
    End If
    Set LinksToAddin = found
End Function

Private Sub Relink(ByVal book As Object, ByVal links As Collection)
    Dim link As Variant
    For Each link In links
        If LCase$(link) <> LCase$(ThisWorkbook.FullName) And LCase$(link) <> "ghgxl.xlam" Then
            On Error Resume Next
            book.ChangeLink link, ThisWorkbook.FullName, EXCEL_LINKS
            If Err.Number <> 0 Then obstacles = obstacles & vbLf & "the link to " & link
            On Error GoTo 0
        End If
    Next link
End Sub

Private Function HasName(ByVal book As Object, ByVal wanted As String) As Boolean
    On Error Resume Next
    HasName = Len(book.Names(wanted).Name) > 0
End Function

' The functions' names between bars, less those that the workbook defines itself, as the LAMBDA form does.
Private Function BindableNames(ByVal book As Object) As String
    Dim found As String, defined As Object
    found = FunctionNames()
    For Each defined In book.Names
        found = Replace(found, "|" & UCase$(defined.Name) & "|", "|")
    Next defined
    BindableNames = found
End Function

Private Function CallsAddin(ByVal formula As String) As Boolean
    Dim pieces As Variant, piece As String, i As Long, first As Long
    pieces = Split(UCase$(formula), "(")
    For i = 0 To UBound(pieces) - 1
        piece = " " & pieces(i)
        first = Len(piece)
        Do While Mid$(piece, first, 1) Like "[A-Z0-9_]"
            first = first - 1
        Loop
        If InStr(bindable, "|" & Mid$(piece, first + 1) & "|") > 0 Then CallsAddin = True
    Next i
End Function

Private Function Bare(ByVal formula As String) As String
    Bare = Replace(formula, "_xludf.", "")
End Function

Private Sub RebindNames(ByVal book As Object)
    Dim defined As Object
    For Each defined In book.Names
        On Error Resume Next
        If CallsAddin(defined.RefersToR1C1) Then defined.RefersToR1C1 = Bare(defined.RefersToR1C1)
        On Error GoTo 0
    Next defined
End Sub

Private Sub RebindSheet(ByVal sheet As Object, ByVal everyCall As Boolean)
    Dim formulas As Object, cell As Object, failures As Long, longArrays As String
    On Error Resume Next
    Set formulas = sheet.UsedRange
    ' This fails on a sheet with no formulas, and may on a protected one.
    Set formulas = formulas.SpecialCells(FORMULA_CELLS)
    If Err.Number <> 0 And Not sheet.ProtectContents Then Exit Sub
    On Error GoTo 0
    For Each cell In formulas.Cells
        If everyCall Or ShowsUnknownName(cell) Then
            If cell.HasFormula And CallsAddin(cell.Formula) Then
                If cell.HasArray And Len(Bare(cell.Formula)) > LONGEST_ARRAY_FORMULA Then
                    If InStr(longArrays & " ", " " & cell.CurrentArray.Address & " ") = 0 Then
                        longArrays = longArrays & " " & cell.CurrentArray.Address
                    End If
                ElseIf Not EnteredAgain(cell) Then
                    failures = failures + 1
                End If
            End If
        End If
    Next cell
    If failures > 0 Then
        obstacles = obstacles & vbLf & failures & " formulas on " & sheet.Name
        If sheet.ProtectContents Then isProtected = True
    End If
    If longArrays <> "" Then
        obstacles = obstacles & vbLf & "array formulas on " & sheet.Name & " that are too long for a macro to enter:" & _
            Left$(longArrays, 120) & ". Select each, press F2, then Ctrl+Shift+Enter."
    End If
End Sub

Private Function ShowsUnknownName(ByVal cell As Object) As Boolean
    If IsError(cell.Value2) Then ShowsUnknownName = CStr(cell.Value2) = CStr(CVErr(UNKNOWN_NAME))
End Function

Private Function EnteredAgain(ByVal cell As Object) As Boolean
    On Error GoTo failed
    If cell.HasArray Then
        cell.CurrentArray.FormulaArray = Bare(cell.FormulaArray)
    ElseIf CanSpill(cell) Then
        cell.Formula2 = Bare(cell.Formula2)
    Else
        cell.Formula = Bare(cell.Formula)
    End If
    EnteredAgain = True
failed:
End Function

' Excel 2019 and earlier have no Formula2. In later ones, Formula would stop a range from spilling.
Private Function CanSpill(ByVal cell As Object) As Boolean
    On Error Resume Next
    CanSpill = Len(cell.Formula2) > 0
End Function
