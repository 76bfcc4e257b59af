"""The groups in which the inventories add up gases."""

import re

GROUPS = ("CO2", "CH4", "N2O", "HFCs", "PFCs", "SF6", "NF3", "Other")


def group_of(gas: str) -> str:
    if gas in GROUPS:
        return gas
    if gas.startswith("CH4 "):
        return "CH4"
    if gas.startswith("HFC-"):
        return "HFCs"
    return "PFCs" if re.fullmatch(r"(c-)?C\d*F\d+", gas) else "Other"
