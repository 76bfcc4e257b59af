"""Formulas that try every function we vouch for on numbers, text, blanks, booleans, errors and ranges."""

import itertools
import re

import xlsxwriter

from ghgxl.engine.calculation.supported_functions import SIGNATURES

COLUMNS = {
    # Single values
    "A": [2.5, -3, 0, None, "abc", "4", True, "=1/0", '=""', 44_000, 0.3],
    # Clean numbers, sorted
    "B": [1, 2, 4, 8, 16, 32],
    "C": [3.5, -1, 7, 7, 0, 2],
    # What a column of activity data looks like
    "D": [5, "NO", None, 7, "7", '=""'],
    "E": ["Memo", None, "Lime", "lime kiln", "a*b", "Ärger"],
    "F": [1, "=NA()", 3, "x", None, 6],
    "G": ["apple", "Berry", "cherry", "date", "Elder", "fig"],
    "H": [*[None] * 6, "end"],
    # A database, and criteria for it
    "J": ["Gas", "CO2", "CH4", "CO2", "N2O"],
    "K": ["t", 5, 7, 11, 2],
    "L": ["Gas", "CO2", "N2O"],
    "M": ["t", ">7"],
}
SINGLES = [f"Data!A{row}" for row in range(1, 12)]
RANGES = [f"Data!{column}1:{column}6" for column in "BCDEFH"]
B, C, D, E, F, H = RANGES
G, TABLE = "Data!G1:G6", "Data!B1:E6"
CRITERIA = [
    *[
        '"<>Memo"',
        '"lime"',
        '"lime*"',
        '"?emo"',
        '"a~*b"',
        '"*"',
        '"<>*"',
        '""',
        '"="',
        '"<>"',
        '">2"',
        '"<=7"',
        '"<>7"',
    ],
    *["7", '"7"', '"=7"', '">l"', '"NO"', "0", '"<>0"', '"ärger"', "Data!A4", "Data!A9", '">"&Data!A1', "NA()"],
]
LOOKED_UP = ["4", "5", "0", "99", "7", '"7"', '"lime"', '"l*"', '"ärger"', '"d"', '"NO"', "Data!A4", "Data!A8", '""']

# A sound call of each function that takes single values. Each argument is replaced in turn by every kind of value.
SOUND = {
    "LEFT RIGHT": ['"kiln dust"', "2"],
    "LOG TRUNC MOD POWER QUOTIENT ROUND ROUNDDOWN ROUNDUP CEILING FLOOR MROUND": ["17.256", "2"],
    "EDATE EOMONTH": ["44227", "1"],
    "EXACT REPT CONCATENATE": ['"abc"', "2"],
    "FIND SEARCH": ['"b"', '"abc4B0b"', "1"],
    "DATE": ["2020", "2", "3"],
    "MID": ['"kiln dust"', "2", "3"],
    "NORM.INV NORMINV": ["0.9", "1", "2"],
    "NORM.DIST NORMDIST": ["0.9", "1", "2", "TRUE"],
    "SUBSTITUTE": ['"abc4abc"', '"b"', '"x"', "2"],
    "REPLACE": ['"kiln dust"', "2", "3", '"x"'],
    "IF": ["1", '"a"', '"b"'],
    "CHOOSE": ["2", '"a"', '"b"'],
    "IFS": ["0", '"a"', "1", '"b"'],
    "SWITCH": ["2.5", "1", '"a"', "2.5", '"b"', '"c"'],
    "IFERROR IFNA": ["NA()", "5"],
    "TEXT": ["1234.5", '"0.00"'],
    "ATAN2 COMBIN CEILING.MATH FLOOR.MATH FIXED DAYS": ["17.256", "2"],
    "PMT PV FV NPER": ["0.1", "5", "-20", "-3"],
    "IPMT PPMT": ["0.1", "2", "5", "100"],
    "EFFECT NOMINAL T.INV T.INV.2T TINV T.DIST.2T T.DIST.RT": ["0.3", "4"],
    "CONFIDENCE CONFIDENCE.NORM CONFIDENCE.T LOGNORM.INV LOGINV STANDARDIZE SLN RRI PDURATION": ["0.05", "2", "9"],
    "LOGNORM.DIST WEIBULL WEIBULL.DIST": ["0.9", "1", "2", "TRUE"],
    "EXPON.DIST T.DIST": ["0.9", "3", "TRUE"],
}
WRITTEN = f"""
    TRUE() FALSE() NA() PI() 2^3^2 -2^2 2^-1 --Data!A6 1--1 50%% 0^0 (-8)^(1/3) 1E308*10 0.1+0.2=0.3 0.1+0.2>0.3
    1.1*3<=3.3 (0.1+0.2)&"" 1/3&"" 100000*100000&"" 1234567.891&"" 0.0001&"" -0&"" 0.3-0.1-0.2 IF(0.3-0.1-0.2=0,1,2)
    "a"<"B" "é"="É" "é"<"f" "10"<"9" 1<"0" "1"=1 "5%"+1 "1,000"+1 "1e3"+1 "nan"+1 "inf"+1 "2020-01-31"+1 "$5"+1
    ROUND(2.675,2) ROUND(1.005,2) ROUND(-2.5,0) ROUND(1234.5,-2) ROUND(0.285*100,0) ROUNDUP(0.1+0.2,1)
    ROUNDDOWN(4.35*100,0) ROUNDUP(-1.21,1) TRUNC(4.35*100) TRUNC(-2.7) INT(-2.5) MOD(-7,3) MOD(7,-3) MOD(5.5,0.5)
    CEILING(0.1+0.2,0.1) FLOOR(0.3,0.1) CEILING(-2.5,-2) FLOOR(-2.5,-2) MROUND(1.3,0.2) MROUND(-10,-3) EXP(1000)
    LOG(1000) LOG(8,1) LEN("CO₂é") LEFT("₂é",1) RIGHT("a₂é",2) MID("a₂éb",2,2) FIND("b","₂éb") SEARCH("É","₂éb")
    SEARCH("k*n","a_kiln") SEARCH("?","ab") SEARCH("~?","a?") UPPER("é") PROPER("o'neil_2nd-kiln")
    SUBSTITUTE("aaa","a","") LEFT("abc") VALUE("1e3") VALUE("5%") VALUE("1,234.5") VALUE("nan") TEXT(0.256,"0.0%")
    TEXT(1234567.8,"#,##0") TEXT(-2.5,"0") TEXT(2.675,"0.00") TEXT(44000,"yyyy-mm-dd") TEXT(5,"000") TEXT(0.5,"#.##")
    TEXT(-1234.5,"#,##0.0") TEXT(12345,"0.0E+00") TEXT(-0.01,"0.0") TEXT(1.5,"+0.0;-0.0") DATE(2020,14,35)
    EOMONTH(44227,-2) IF(1,,2) IF(0,1) IF(0,1,) IF(1,Data!A4)&"x" ROW() COLUMN() ROW(Data!B3) COLUMN({C}) ROWS({TABLE})
    COLUMNS({TABLE}) ROWS({{1;2}}) ROWS(Data!B:B) SUM(Data!B:B) SUM(Data!2:2) COUNTA(Data!D:D)
    SUMIF(Data!E:E,"Lime",Data!B:B) SUMPRODUCT((Data!E:E="Lime")*1,Data!B:B) SUMPRODUCT(--ISNUMBER(Data!D:D))
    VLOOKUP(4,Data!B:C,2,0) MATCH(1E+99,Data!B:B) SUMIF({E},"Lime",Data!B1) SUM((Data!B1,Data!B3))
    SUM(Data!B1:INDEX({B},3)) SUM(INDEX({TABLE},0,2)) SUM(INDEX({TABLE},2,0)) INDEX({TABLE},2,3) INDEX({B},7)
    INDEX({D},3)&"x" ISBLANK(INDEX({D},3)) INDEX(Data!B2:E2,2) INDEX({{1,2,3}},2) INDEX({{1;2;3}},2) INDEX({B},2.9)
    INDEX({{1,2;3,4}},2,1) INDEX({{1,2}},MATCH("B",{{"a","b"}},0)) INDEX({B},Data!A8) INDEX({B},Data!A6)
    INDEX({{1,2}},NA()) OFFSET(Data!B1,2,1) SUM(OFFSET(Data!B1,1,0,3,2)) SUM(OFFSET({B},0,1)) OFFSET(Data!B1,-1,0)
    SUM(IF(1,{B},{C})) SUM(CHOOSE(2,{B},{C})) SUM(IF(1,Data!A6,0)) SUM(INDEX({D},5)) COUNT(INDEX({D},5))
    SUM(INDEX({D},2),1) MIN(INDEX({D},3),1) HLOOKUP(3.5,Data!B1:D6,3,0) HLOOKUP(2,Data!B1:C6,3)
    HLOOKUP(9,Data!B1:D6,3,0) VLOOKUP(4,{TABLE},3,0)&"x" VLOOKUP(4,{TABLE},5,0) VLOOKUP(4,{TABLE},0,0)
    VLOOKUP(5,{TABLE},2,) VLOOKUP(5,{TABLE},2,Data!A4) MATCH(5,{B},) MATCH(3,{{9,4,1}},-1) LOOKUP(5,{TABLE})
    LOOKUP(2,1/({C}=7),{B}) LOOKUP(1E+99,{D}) MATCH(TRUE,INDEX({C}>5,0),0) SUMPRODUCT(({C}>0)*{B})
    SUMPRODUCT(({E}="lime")*{B}) SUMPRODUCT(--({D}="")) SUMPRODUCT(--({D}>5)) SUMPRODUCT({C}>0)
    SUMPRODUCT({B},Data!C1:C5) SUMPRODUCT({B}*Data!B1:C1) SUMPRODUCT({B}*Data!C1:C5) SUMPRODUCT(COUNTIF({C},{C}))
    SUMPRODUCT(SUMIF({C},{C},{B})) SUM(COUNTIF({D},{{"NO","NE"}})) SUM(SUMIFS({B},{E},{{"Memo","Lime"}}))
    SUMPRODUCT(2,3) SUMPRODUCT(--ISNUMBER(SEARCH("lime",{E}))) SUMPRODUCT(--ISNUMBER(MATCH({C},{B},0)))
    SUMPRODUCT(LARGE({C},{{1,2}})) SUMPRODUCT(ROW({B})*{C}) SUMPRODUCT(COLUMN({TABLE})) SUMPRODUCT(LEN({E}&{D}))
    SUMPRODUCT(EXP(-{B}/10),{C}) SUMPRODUCT(1/COUNTIF({C},{C})) SUMPRODUCT({B}^2) SUMPRODUCT(-{H}) SUMPRODUCT({B}%)
    SUM(MMULT(Data!B1:C2,Data!B3:C4)) SUM(MMULT(Data!B1:C2,Data!B3:C5)) COUNTIFS({C},">0",{E},"<>Memo")
    SUMIFS({B},{C},">0",Data!E1:E5,"Lime") SUMIF(Data!B:B,">2",Data!F:F) SUMIF(Data!B:B,"<2",Data!F:F)
    SUMIFS(Data!B:B,Data!E:E,"Lime") LEN(1/3) NPV(0.1,{B}) NPV(0.1,{D},5) TEXTJOIN("-",TRUE,{D})
    TEXTJOIN("-",FALSE,{D},1/3) COUNTIF({C},">"&0.1+0.2) ADDRESS(3,28) ADDRESS(3,2,3) INDIRECT("Data!B"&3) ISREF({B})
    ISFORMULA(Data!A8) TYPE(Data!A5) TYPE({{1,2}}) HYPERLINK("#A1","Top") CELL("row",Data!B3) TIME(13,70,5)
    WEEKDAY(44000) WEEKDAY(44000,2) WEEKDAY(44000,3) WEEKDAY(44000,14) YEARFRAC(44000,44500) YEARFRAC(44000,44500,1)
    SYD(100,10,5,2)
    RATE(10,-15,100) CUMIPMT(0.1,9,100,2,4,0) CUMPRINC(0.1,9,100,2,4,1) PMT(0.1,5,20,3,1) PMT(0,5,20) NORM.S.DIST(1,1)
    CONVERT(2,"km","m") CONVERT(20,"C","F") CONVERT(3,"ha","m2") CONVERT(1,"kg","m") TEXT(44000,"d/mmm/yy")
    TEXT(-3,"0.0;(0.0)") AGGREGATE(9,6,{F}) AGGREGATE(14,6,{F},2) AGGREGATE(12,4,{C}) AGGREGATE(9,4,{F})
    TREND({C},{B},5) TREND({C},{B},5,FALSE) GROWTH({B},{C},5) INDEX(LOGEST({B}),1)
    SUMPRODUCT(LINEST({C},{B},TRUE,TRUE)) INDEX(LINEST({C},{B}^{{1,2}},TRUE,TRUE),2,3) TREND({D},{B},1)
    INDEX(LINEST({C},{B},FALSE,TRUE),3,1) SUM(MINVERSE(Data!B1:C2)) SUMPRODUCT(FREQUENCY({C},{{0,5}}),{{1;10;100}})
    DGET(Data!J1:K5,"t",Data!M1:M2) DGET(Data!J1:K5,"t",Data!L1:L2) DSUM(Data!J1:K5,2,Data!L1:M2)
""".split()
ARRAY_FORMULAS = f"""
    SUM(IF({C}>0,{B})) MAX(IF({E}="Lime",{B},0)) SUM(IF(ISNUMBER({D}),{D},0)) SUM(IFERROR({F}*1,0))
    AVERAGE(IF({C}>0,{B})) SUM({B}*{C}) INDEX({B},MATCH(1,({C}=7)*({B}>4),0)) SUM(TRANSPOSE({B})*Data!B1:B2)
    COUNT(1/({C}>0)) SUM(IF({D}="",1,0)) MEDIAN(IF({C}>0,{C})) SMALL(IF({C}>0,ROW({C})),2) OR({C}<0) AND({C}>-5)
    SUM(IFNA({F},0)&""="x") MIN(IF({C}>0,{B},"")) SUM(TREND({C},{B}^{{1,2}}))
""".split()
# A file marks these as newer, and every name with a full stop but one.
NEWER = "AGGREGATE CONCAT DAYS IFNA IFS ISFORMULA MAXIFS MINIFS PDURATION RRI SWITCH TEXTJOIN UNICHAR UNICODE XOR"


def _call(name, *args):
    return f"{name}({','.join(args)})"


def _single_value_cases():
    sound = {name: args for names, args in SOUND.items() for name in names.split()}
    sound |= {name: ["0.3"] for name, signature in SIGNATURES.items() if signature[:2] == ("v", "")}
    for name, args in sound.items():
        for index, value in itertools.product(range(len(args)), SINGLES):
            if (name, index, value) != ("REPT", 1, "Data!A10"):
                yield _call(name, *args[:index], value, *args[index + 1 :]), False
        for cells in B, D:
            result = _call(name, cells, *args[1:])
            yield f"SUM(IFERROR({result}+0,IFERROR(LEN({result}),-7))*{B})", True
    for sign, left, right in itertools.product(
        ["+", "*", "/", "^", "&", "=", "<>", "<", ">="], SINGLES[:9], SINGLES[:9]
    ):
        yield left + sign + right, False
    for value in SINGLES:
        yield from ((formula, False) for formula in (value, f"-{value}", f"+{value}", f"{value}%"))


def _range_cases():
    for name, signature in SIGNATURES.items():
        if signature[:2] == ("r", "r") and name != "LAMBDA":
            yield from (_call(name, cells) for cells in RANGES)
            yield from (_call(name, value, "Data!B2", "Data!B3") for value in [*SINGLES, "TRUE", "1/0", "{1,2}"])
    for name in ("AVERAGE", "COUNT", "COUNTA", "MAX", "MIN", "PRODUCT", "STDEV", "STDEVP", "SUM", "VAR", "VARP"):
        yield _call(f"D{name}", "Data!J1:K5", '"t"', "Data!L1:L3")
    for cells in RANGES:
        yield from (_call("COUNTBLANK", cells), _call("SUMPRODUCT", cells, B))
        yield from (
            _call(name, cells, k)
            for name in ("LARGE", "SMALL", "QUARTILE", "QUARTILE.INC", "QUARTILE.EXC")
            for k in "1370"
        )
        yield from (_call(name, cells, "0.3") for name in ("PERCENTILE", "PERCENTILE.INC", "PERCENTILE.EXC"))
        yield from (_call(name, "7", cells, order) for name in ("RANK", "RANK.EQ", "RANK.AVG") for order in "01")
        yield from (_call("SUBTOTAL", code, cells) for code in ("1", "2", "3", "4", "5", "9", "109"))
        yield from (_call(name, cells, B) for name in ("CORREL", "INTERCEPT", "RSQ", "SLOPE"))
        yield from (_call(name, cells, B) for name in ("PEARSON", "STEYX", "COVAR", "COVARIANCE.P", "COVARIANCE.S"))
        yield from (_call(name, "3", cells, B) for name in ("FORECAST", "FORECAST.LINEAR"))
        yield from (_call(name, B, '">1"', cells) for name in ("SUMIF", "AVERAGEIF"))
        yield from (_call(name, cells, B, '">1"') for name in ("SUMIFS", "AVERAGEIFS", "MAXIFS", "MINIFS"))
    for cells, criterion in itertools.product((C, D, E, F), CRITERIA):
        yield from (_call(name, cells, criterion) for name in ("COUNTIF", "COUNTIFS"))
        yield from (_call(name, cells, criterion, B) for name in ("SUMIF", "AVERAGEIF"))
        yield from (_call(name, B, cells, criterion) for name in ("SUMIFS", "AVERAGEIFS", "MAXIFS", "MINIFS"))
    for value in LOOKED_UP:
        for cells in B, D, E, F:
            yield from (_call("MATCH", value, cells, "0"), _call("VLOOKUP", value, cells, "1", "FALSE"))
        for cells in B, G:
            yield from (
                _call("MATCH", value, cells),
                _call("VLOOKUP", value, cells, "1"),
                _call("LOOKUP", value, cells, C),
            )


def cases():
    """Each formula, and whether it is an array formula."""
    plain = [*_range_cases(), *WRITTEN, 'TRIM("  a   b ")', '" 5 "+1']
    return [*_single_value_cases(), *((f, False) for f in plain), *((f, True) for f in ARRAY_FORMULAS)]


def _as_saved(name):
    return "_xlfn." * (name[0] in NEWER.split() or ("." in name[0] and name[0] != "ERROR.TYPE")) + name[0]


def write_cases(path, formulas):
    """A workbook with the formulas down column A of the sheet Cases."""
    with xlsxwriter.Workbook(path) as workbook:
        sheet, data = workbook.add_worksheet("Cases"), workbook.add_worksheet("Data")
        for letter, values in COLUMNS.items():
            data.write_column(f"{letter}1", values)
        for row, (formula, is_array) in enumerate(formulas):
            formula = re.sub(r"[A-Z][A-Z.2]*(?=\()", _as_saved, formula)
            if is_array:
                sheet.write_array_formula(row, 0, row, 0, f"{{={formula}}}")
            else:
                sheet.write_formula(row, 0, "=" + formula)
