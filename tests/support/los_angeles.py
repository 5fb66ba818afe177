"""The site of the Los Angeles guidebook's Example 2. At 5 ft, 90 ft of soil lie below."""

SITE = {
    "depth_to_groundwater": 95,
    "borings": [
        {"top": 0, "bottom": 29, "soil": "silt"},
        {"top": 29, "bottom": 60, "soil": "sand"},
        {"top": 60, "bottom": 95, "soil": "gravel"},
    ],
}
SOLVENTS = ["PCE", "TCE", "1,1-DCE"]
