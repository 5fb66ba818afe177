readings:
  two_soils:
    concerns: Appendix A, sections 1 and 8b
    text: >-
      Section 8b gives the site's soil to the transport model only. So the column's soil does not enter the
      maximum attenuation factor, which is that of Table 2, or of equation 4 in the guidebook's own soil for an
      unlisted chemical or a given Koc or Henry's constant.
  open_water_table:
    concerns: Appendix A, sections 6(c) and 8b
    text: >-
      The guidebook asks for more study where vapor threatens groundwater, and gives no model. An open water
      table is held clean here, so it takes all that diffuses or disperses to it, which is the most that
      groundwater could take. Leachate is then the whole flux over the infiltration rate.
  soil_gas_in_a_file:
    concerns: Appendix A, section 7
    text: >-
      A soil gas result is compared with the soil level at its depth, divided by the coefficient of equation 14.
      The soil is the request's, and Table 1's mean for each property that it leaves out. The section also
      allows µg/L to be read directly as µg/kg for volatile compounds in coarse soil. It sets no bounds
      on either, so equation 14 is always used. A total has no coefficient and is not evaluated.
  total_vocs_in_a_file:
    concerns: Appendix A, sections 2 and 4
    text: >-
      Total VOCs take the average factor of 255 and the lowest standard among the compounds present and their
      degradation products. The guidebook lists no such products, so the request names the compounds; until it
      does, a reported total is not evaluated. Once it does, each soil sample with two or more detected VOCs
      also gets their sum, in which a non-detect counts as zero. The guidebook does not limit the total to Table 2,
      nor define a VOC. The sum also takes each organic chemical that EPA's screening tables call volatile and whose
      vapor pressure, from its Henry's constant and solubility there, is at least naphthalene's, and TAME,
      1,1-dichloropropene, 2,2-dichloropropane and the isomers of 1,3-dichloropropene. The guidebook gives these
      no standard, so they do not lower the total's. Each compound is still screened alone.
