"""Short ways to make up a site and ask for its finding."""

import vadose
from tests.support.requests import CATALOG, ROOT, values

EXAMPLE = ROOT / "examples" / "made-up-site"
HEADER = (
    "Location,Date,Matrix,Depth (ft),Analyte,Result,Unit,X (m),Y (m),Sample ID,Sample type,Remarks"
)
CLEAN_WELL = "MW-0,2026-01-15,GW,,benzene,<0.5,ug/L"
NO_DRINKING = [{"pathway": "drinking_water", "reason": "A covenant forbids wells."}]
DIRTY_WELL = "MW-1,2026-01-15,GW,,benzene,3000,ug/L,0,0"
SQUARE = [{"x": 0, "y": 0}, {"x": 20, "y": 0}, {"x": 20, "y": 20}, {"x": 0, "y": 20}]


def csv(*rows):
    return "\n".join([HEADER, *rows]).encode()


def screen(*rows, catalog=CATALOG, **request):
    return vadose.screen(csv(*rows), catalog=catalog, **{"ruleset": "idaho-rem-2011"} | request)


def status(site):
    return site["finding"]["status"]


def reasons(site):
    return {reason["code"] for reason in site["finding"]["reasons"]}


def risk_of(site):
    index = site["risk_calculation"]
    return None if index is None else values(site["calculations"][index])["site_risk"]


def exposure(site, pathway):
    (found,) = (entry for entry in site["exposures"] if entry["pathway"] == pathway)
    return found


def quarterly(well, *results, chemical="benzene"):
    return [
        f"{well},{2023 + n // 4}-{n % 4 * 3 + 1:02}-15,GW,,{chemical},{result},ug/L"
        for n, result in enumerate(results)
    ]


def water(sample, result, qualifier="", place="MW-1"):
    return f"{place},2026-01-15,GW,,{result} {qualifier},ug/L,,,{sample}"


def without(**criteria):
    return [criteria | {"reason": "The laboratory withdrew it."}]


def screen_files(*files, **request):
    """Screen lists of rows as the files 0.csv, 1.csv and so on."""
    uploads = [{"name": f"{n}.csv", "content": csv(*rows)} for n, rows in enumerate(files)]
    return vadose.screen(**{"ruleset": "idaho-rem-2011"} | request, files=uploads, catalog=CATALOG)
