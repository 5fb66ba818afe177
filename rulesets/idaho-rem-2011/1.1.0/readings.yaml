readings:
  vapor_data_preference:
    text: >-
      Soil vapor data override a soil or groundwater exceedance only for chemicals that were measured
      in the vapor. A non-detect whose limit is above a level counts as a possible exceedance.
  shallow_vapor:
    concerns: Appendix G, Table 1 and section 3.3
    text: >-
      The deep vapor levels hold from 3 to 5 ft down, and the manual gives none for shallower soil
      vapor. In a site evaluation, a sample from less than 3 ft or with no depth is judged as subslab
      vapor, whose level is a tenth as high, and it never stands in for another measurement.
  representative_vapor:
    concerns: Appendix G, sections 2.1 and 2.3
    text: >-
      Vapor takes preference only where it represents the maximum, and the manual does not say how to
      tell. Deep vapor replaces a soil or groundwater result only if it is no older, was taken within
      20 ft of it (half the side of the default house), and is at most 5 ft deeper than the soil.
      Subslab vapor and indoor air replace results only in their own building, and within 60 ft (the
      default house's diagonal) unless the request says that the area is one building. Every other
      result still counts, and the risks are added.
  independent_samples:
    concerns: Appendix I, section 4.4.1
    text: >-
      Samples closer than quarterly are not independent. To leave room for uneven quarters, a well's
      samples within 75 days are one measurement, counted back from the latest. The highest stands for
      them, as it does for a sample and its duplicates, which the manual does not mention.
  age_of_soil_data:
    concerns: Appendix I, section 3.1
    text: >-
      Old soil data must be examined before they enter an average, but no age is given. Samples a year
      or more apart are never averaged together, and the period with the highest estimate counts. An
      old high result therefore stands until the request excludes it with a reason.
  exposure_unit:
    concerns: Appendix I, sections 3.1, 4.1.2 and 5.1
    text: >-
      Only the samples within an exposure unit are averaged, and non-detects at its edge must not be.
      With no area given, that cannot be told, so only the detects are averaged. The manual allows a
      boring's samples to be averaged first; unless their intervals meet, its highest stands for it, so
      that clean samples from other depths cannot dilute it.
  soil_brought_up:
    concerns: Appendix I, section 4.1.2
    text: >-
      Subsurface soil that may be brought to the surface counts for a resident's direct contact, and
      the manual gives no depth at which that ends. Soil from any depth is taken, unless the request
      excludes the pathway excavated_soil. It is estimated apart from surface soil, and the higher counts.
  groundwater_protection_at_a_site:
    concerns: Appendix I, sections 4.1.1, 4.2.1 and 4.4.1
    text: >-
      Leaching is to be judged within the source, whose extent a laboratory's file does not give, so
      the highest soil result is taken. Each well that is not pooled as the source's is judged alone as a
      compliance well, at no less than its latest result, and lies at the point of compliance, which by default is the source.
