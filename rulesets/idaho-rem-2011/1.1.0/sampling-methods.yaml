calculations:
  effective_solubility:
    title: Effective solubility of a chemical in product
    description: >-
      The concentration in water that touches free product, by Raoult's law. It stands for a well that
      cannot be sampled because it holds product.
    parameters:
      mole_fraction:
        description: Mole fraction of the chemical in the product
        unit: "1"
        minimum: 0
        maximum: 1
    steps:
      - id: epc
        description: Effective solubility
        formula: mole_fraction * solubility
        source: Idaho DEQ 2011, Appendix I, section 3.2
        readings: [wells_with_product]
    main_output: epc
    outputs: [epc]
    example: {chemical: benzene, mole_fraction: 0.01}

  borehole_mean:
    title: Depth-weighted mean of a borehole
    description: One chemical's mean over a borehole, in which each sample counts by the length of its interval.
    parameters:
      samples:
        type: table
        description: The borehole's samples
        columns:
          concentration: {description: "Concentration, or the reporting limit of a non-detect", unit: mg/kg, minimum: 0, maximum: 1e12}
          thickness: {description: Depth interval that the sample stands for, unit: ft, minimum: 1e-6, maximum: 1e4}
    steps:
      - {id: total_thickness, description: Total thickness, formula: sum(samples.thickness), source: "Idaho DEQ 2011, Appendix I, section 2.6"}
      - for_each: samples
        steps:
          - id: by_thickness
            description: Concentration times its share of the thickness
            formula: concentration * (thickness / total_thickness)
            source: Idaho DEQ 2011, Appendix I, section 2.6
      - id: epc
        description: Depth-weighted mean
        formula: sum(samples.by_thickness)
        source: Idaho DEQ 2011, Appendix I, sections 2.6 and 4.3
        readings: [borehole_means]
    main_output: epc
    outputs: [epc, total_thickness]
    example:
      samples:
        - {concentration: 12, thickness: 1}
        - {concentration: 4, thickness: 3}

  incremental_concentration:
    title: Exposure point concentration from incremental samples
    description: The 95 % upper confidence limit (UCL) on the mean, from replicate incremental samples of one unit of soil.
    parameters:
      samples:
        type: table
        description: The replicates
        columns:
          concentration: {description: Concentration, unit: mg/kg, minimum: 0, maximum: 1e12}
          detected:
            type: boolean
            description: Whether the chemical was detected
            default: true
            source: Idaho DEQ 2011, Appendix I, section 3.1
      fewest_replicates:
        description: Number of replicates that a UCL needs
        unit: "1"
        fixed: true
        default: 3
        source: Idaho DEQ 2011, Appendix I, section 2.2
    steps:
      - id: found
        description: The replicates as reported
        equation: describe_samples@1
        with: {concentration: samples.concentration, detected: samples.detected}
        outputs: {maximum: Largest detected concentration, mean: Arithmetic mean}
      - id: limits
        description: Confidence limits
        equation: t_and_gamma_limits@1
        with: {concentration: samples.concentration, detected: samples.detected}
        outputs: {ucl_t: UCL by Student's t, ucl_chebyshev: UCL by Chebyshev's inequality}
      - id: method
        description: How the exposure point concentration was chosen
        source: Idaho DEQ 2011, Appendix I, sections 2.2 and 3.1
        readings: [incremental_samples]
        cases:
          - {name: nothing_detected, when: found.detects == 0, outcome: nothing_detected}
          - {name: too_few_replicates, when: found.samples < fewest_replicates, outcome: maximum_of_few_samples}
          - {name: non_detects, when: found.detects < found.samples, outcome: maximum_of_few_detects}
          - {name: no_spread, when: not applies(ucl_chebyshev), outcome: maximum_without_ucl}
          - {name: enough_data, outcome: ucl}
      - id: epc
        description: Exposure point concentration
        source: Idaho DEQ 2011, Appendix I, section 3.1
        not_applicable:
          - when: method == "nothing_detected"
            reason: Nothing was detected. Compare the reporting limits with the screening level instead.
        cases:
          - {name: ucl, when: method == "ucl", formula: ucl_chebyshev}
          - {name: maximum, formula: maximum}
    main_output: epc
    outputs: [epc, method, maximum, mean, ucl_t, ucl_chebyshev]
    example:
      samples: [{concentration: 8}, {concentration: 10}, {concentration: 12}]

readings:
  wells_with_product:
    concerns: Appendix I, section 3.2
    text: >-
      The manual names the effective solubility but gives no equation and no composition of a fuel. It is
      taken as the mole fraction, which must be given, times the solubility of Appendix C. That is too low
      for a chemical that is solid when pure, such as naphthalene. It therefore never replaces a higher
      measured concentration, and never clears a well that holds product.
  borehole_means:
    concerns: Appendix I, sections 2.6, 3.1, 4.2.2 and 4.3
    text: >-
      A borehole is averaged only if its samples are from one day and their intervals meet without a gap
      or an overlap, since nothing is known of the soil in a gap. The mean runs from the shallowest detect
      to the deepest within the pathway's depths, and a non-detect between them counts at its limit. For a
      construction worker the depth of the excavation must be given, and a borehole whose highest result
      lies deeper keeps that result. By this ruleset's choice, so does one with an interval of more than 20 ft,
      which no single sample can speak for.
      Leaching and soil that may be brought to the surface keep the highest result.
  source_wells:
    concerns: Appendix I, sections 3.2 and 4.4.1
    text: >-
      The manual pools the source's wells and leaves out those that are clearly not part of it, but gives
      no test for that. Only wells that are named as the source's are pooled, each with its own recent and
      independent samples. By this ruleset's choice a well that meets the compliance level alone stays
      apart, and one whose recent mean is above that level is pooled only with others like it, so that a
      cleaner well cannot dilute it. A well whose non-detects leave open which side its mean is on stays
      apart too. The pool is judged for drinking water at the compliance level, and at no less than the
      latest result of any of its wells. Vapor intrusion keeps the highest well, since section 4.4.2 ties
      it to a building.
  incremental_samples:
    concerns: Appendix I, sections 2.2 and 3.1
    text: >-
      Three replicates may give a UCL, but the manual does not say which. So few cannot show a
      distribution, so Chebyshev's is taken. It is not cut down to the highest replicate, which is itself
      an estimate of the mean. With fewer than three, or with a non-detect, the highest is taken.
      Replicates are never pooled with discrete samples, and leaching keeps the highest result.
