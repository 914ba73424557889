"""Prints electron/importers/gis/projection-codes.json from PROJ's copy of the EPSG and Esri registers.

Needs GDAL's Python bindings (Debian's gdal-bin brings them).
"""
import json
import re

from osgeo import osr

WANTED = re.compile(r"NAD83|NAD27|ETRS89 / UTM|NAD_1983.*(StatePlane|UTM)")
NOISE = re.compile(r" \+(no_defs|type=crs|towgs84=[-0,]+(?= |$))")

codes = {}
for authority in ("EPSG", "ESRI"):
    for crs in osr.GetCRSInfoListFromDatabase(authority):
        if crs.type != osr.OSR_CRS_TYPE_PROJECTED or not WANTED.match(crs.name):
            continue
        reference = osr.SpatialReference()
        reference.SetFromUserInput(f"{authority}:{crs.code}")
        try:
            definition = NOISE.sub("", reference.ExportToProj4()).strip()
        except RuntimeError:
            continue
        if definition:
            codes.setdefault(definition.replace("+datum=NAD83", "+ellps=GRS80"), []).append(crs.code)

print(json.dumps({definition: " ".join(found) for definition, found in codes.items()}, indent=2))
