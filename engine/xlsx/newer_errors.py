"""#SPILL! and #CALC!, which a file holds as #VALUE! and a pointer to the true error."""

from ghgxl.engine.book.values import CellError
from ghgxl.engine.xlsx.package import Package

_CODES = {"8": "#SPILL!", "13": "#CALC!"}
_KINDS = ("sheetMetadata", "rdRichValue", "rdRichValueStructure")


def newer_errors(package: Package) -> dict[str, CellError]:
    """By the `vm` attribute of a cell."""
    parts = {r.kind: r.target for r in package.relationships(package.workbook_part) if r.target in package}
    if not all(kind in parts for kind in _KINDS):
        return {}
    metadata, values, structures = (package.xml(parts[kind]) for kind in _KINDS)
    keys = {str(i): [key.get("n") for key in structure] for i, structure in enumerate(structures)}
    types = {
        str(i): dict(zip(keys.get(value.get("s", ""), ()), [v.text for v in value.iterfind("{*}v")], strict=False))
        for i, value in enumerate(values)
    }
    blocks = metadata.iterfind("{*}futureMetadata[@name='XLRICHVALUE']//{*}rvb")
    codes = {str(i): types.get(block.get("i", ""), {}).get("errorType") for i, block in enumerate(blocks)}
    records = enumerate(metadata.iterfind("{*}valueMetadata/{*}bk/{*}rc"), 1)
    found = {str(number): _CODES.get(codes.get(record.get("v", "")) or "") for number, record in records}
    return {number: CellError(code) for number, code in found.items() if code}
