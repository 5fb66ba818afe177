site_evaluation:
  screening:
    soil: {calculation: soil_sample_level, output: sample_level, depth_input: depth}
    soil_vapor: {calculation: soil_gas_level, output: soil_gas_level, depth_input: depth, partial: true}
  sums:
    - name: Total VOCs
      calculation: sum_of_vocs
      output: total
      media: {soil: soil}
      fewest_detects: 2
      parts: [
        67-64-1, 78-93-3, 75-00-3, 71-43-2, 67-66-3, 156-59-2|540-59-0, 75-71-8, 75-34-3, 107-06-2, 75-09-2,
        630-20-6, 156-60-5, 79-00-5, 56-23-5, 108-90-7, 75-35-4, 100-41-4, 79-34-5, 127-18-4, 108-88-3,
        71-55-6, 79-01-6, 75-69-4, 76-13-1, 75-01-4, 1330-20-7, 95-50-1, 541-73-1, 106-46-7]
      unlisted_parts: [
        50-00-0, 57-14-7, 60-29-7, 60-34-4, 62-75-9, 64-18-6, 67-56-1, 67-63-0, 67-72-1, 68-12-2, 71-36-3,
        74-83-9, 74-87-3, 74-95-3, 74-97-5, 75-05-8, 75-07-0, 75-15-0, 75-18-3, 75-21-8, 75-25-2, 75-27-4,
        75-37-6, 75-44-5, 75-45-6, 75-52-5, 75-56-9, 75-65-0, 75-68-3, 75-85-4, 76-01-7, 76-06-2, 77-47-4,
        77-73-6, 78-00-2, 78-83-1, 78-87-5, 78-92-2, 79-10-7, 79-20-9, 79-46-9, 80-62-6, 87-61-6, 87-68-3,
        91-20-3, 95-49-8, 95-57-8, 95-63-6, 96-12-8, 96-18-4, 96-19-5, 96-33-3, 97-63-2, 98-01-1, 98-06-6,
        98-56-6, 98-82-8, 98-83-9, 98-86-2, 98-95-3, 99-87-6, 100-42-5, 100-44-7, 100-52-7, 103-65-1,
        103-72-0, 104-51-8, 104-76-7, 106-43-4, 106-88-7, 106-89-8, 106-93-4, 106-94-5, 106-99-0, 107-02-8,
        107-04-0, 107-05-1, 107-07-3, 107-13-1, 107-18-6, 107-19-7, 107-20-0, 107-30-2, 107-98-2, 108-05-4,
        108-10-1, 108-11-2, 108-20-3, 108-36-1, 108-60-1, 108-67-8, 108-86-1, 108-87-2, 108-91-8, 108-94-1,
        108-98-5, 109-66-0, 109-69-3, 109-86-4, 109-99-9, 110-00-9, 110-49-6, 110-54-3, 110-57-6, 110-80-5,
        110-82-7, 110-83-8, 110-86-1, 111-15-9, 111-44-4, 111-71-7, 111-84-2, 115-07-1, 120-82-1, 121-44-8,
        121-69-7, 123-38-6, 123-73-9, 123-91-1, 124-48-1, 126-98-7, 126-99-8, 135-98-8, 140-88-5, 141-78-6,
        142-28-9, 142-82-5, 151-56-4, 302-01-2, 375-22-4, 420-45-1, 420-46-2, 422-64-0, 460-00-4, 460-19-5,
        463-58-1, 505-29-3, 506-77-4, 513-37-1, 526-73-8, 540-73-8, 540-88-5, 541-25-3, 542-75-6|10061-01-5,
        542-88-1, 563-58-6, 591-78-6, 593-60-2, 594-20-7, 598-77-6, 617-84-5, 624-83-9, 637-92-3, 764-41-0,
        765-34-4, 811-97-2, 994-05-8, 1073-06-9, 1114-71-2, 1445-75-6, 1476-11-5, 1634-04-4, 2218-54-4,
        2966-54-3, 8012-95-1, 10061-02-6, 10595-95-6, 13252-13-6, 13463-39-3, 25013-15-4, 25167-70-8,
        25551-13-7, 45048-62-2, 82113-65-3, 90076-65-6, 122499-17-6]
      source: Los Angeles RWQCB 1996, Appendix A, section 4
      readings: [total_vocs_in_a_file]
  conditions:
    - medium: soil_vapor
      text: >-
        Soil gas was screened only for what the soil may leach to groundwater. That says nothing of vapor
        intrusion into buildings, nor of vapor that itself carries a chemical to groundwater.
    - input: compounds
      text: Total VOCs were judged by the lowest standard among the compounds given, which must include their degradation products. A VOC outside Table 2 counts in the total, but does not lower that standard.

chemical_properties:
  average_af_max:
    description: Average of the 29 maximum attenuation factors, which only a total has
    unit: "1"
    fixed: true
    optional: true
    absent: This is one chemical, not a total.
    source: Los Angeles RWQCB 1996, Appendix A, section 2 and Table 2

parameters:
  compounds:
    type: table
    description: The VOCs detected at the site and their degradation products, whose lowest standard holds for total VOCs
    absent: No compounds are given, so total VOCs have no standard.
    source: Los Angeles RWQCB 1996, Appendix A, section 4
    columns:
      chemical: {type: chemical, description: "Name, synonym or CAS number of the chemical"}

step_groups:
  standard_of_total:
    - for_each: compounds
      steps:
        - include: water_standard
    - id: total_standard
      description: Lowest standard among the compounds at the site
      lowest: [compounds.water_standard]
      source: Los Angeles RWQCB 1996, Appendix A, section 4

calculations:
  soil_sample_level:
    title: Level for a soil result
    description: The level for one chemical, or for total VOCs, at a sample's depth. A laboratory file's soil is screened with it.
    builds_on: level_at_depth
    steps:
      - include: standard_of_total
      - {include: distance_factor, with: {af_max: average_af_max}, suffix: _total, label: for total VOCs}
      - {include: attenuation, with: {af_by_distance: af_by_distance_total, water_standard: total_standard}, suffix: _total, label: for total VOCs}
      - {include: capped_level, with: {protective_level: protective_level_total}, suffix: _total, label: for total VOCs}
      - id: sample_level
        description: Soil screening level for the result
        source: Los Angeles RWQCB 1996, Appendix A, section 4
        readings: [total_vocs_in_a_file]
        cases:
          - {name: total_vocs, when: applies(average_af_max), formula: soil_level_total}
          - {name: one_chemical, formula: soil_level}
    checks:
      - when: applies(average_af_max) and not given(compounds)
        severity: error
        code: total_needs_compounds
        input: chemical
        message: >-
          Total VOCs take the lowest standard among the compounds present. List those compounds and
          their degradation products in the input compounds.
    main_output: sample_level
    outputs: [distance_to_groundwater, sample_level]
    example:
      chemical: TCE
      depth: 10 ft
      depth_to_groundwater: 26 ft
      borings: [{top: 0, bottom: 14, soil: ML}, {top: 14, bottom: 30, soil: SP}]

  soil_gas_level:
    title: Level for a soil gas result
    description: >-
      The soil gas concentration in equilibrium with the soil screening level at a sample's depth. A
      laboratory file's soil gas is screened with it.
    builds_on: level_at_depth
    parameters:
      mean_bulk_density: {description: Mean dry bulk density, unit: g/cm3, fixed: true, default: 1.746, source: "Los Angeles RWQCB 1996, Appendix A, Table 1"}
      mean_water_content: {description: Mean water content, unit: "1", fixed: true, default: 0.167, source: "Los Angeles RWQCB 1996, Appendix A, Table 1"}
      mean_foc: {description: Mean fraction of organic carbon, unit: "1", fixed: true, default: 0.00247, source: "Los Angeles RWQCB 1996, Appendix A, Table 1"}
      mean_total_porosity: {description: Mean total porosity, unit: "1", fixed: true, default: 0.364, source: "Los Angeles RWQCB 1996, Appendix A, Table 1"}
    steps:
      - id: sampled_bulk_density
        description: Dry bulk density where soil gas is sampled
        source: Los Angeles RWQCB 1996, Appendix A, section 7
        cases:
          - {name: given, when: given(bulk_density), formula: bulk_density}
          - {name: table_1_mean, formula: mean_bulk_density}
      - id: sampled_water_content
        description: Water content where soil gas is sampled
        source: Los Angeles RWQCB 1996, Appendix A, section 7
        cases:
          - {name: given, when: given(water_content), formula: water_content}
          - {name: table_1_mean, formula: mean_water_content}
      - id: sampled_foc
        description: Fraction of organic carbon where soil gas is sampled
        source: Los Angeles RWQCB 1996, Appendix A, section 7
        cases:
          - {name: given, when: given(foc), formula: foc}
          - {name: table_1_mean, formula: mean_foc}
      - id: sampled_total_porosity
        description: Total porosity where soil gas is sampled
        source: Los Angeles RWQCB 1996, Appendix A, section 7
        cases:
          - {name: given, when: given(total_porosity), formula: total_porosity}
          - {name: table_1_mean, formula: mean_total_porosity}
      - include: soil_partition
        with: {foc: sampled_foc, water_content: sampled_water_content, total_porosity: sampled_total_porosity, bulk_density: sampled_bulk_density}
        suffix: _sampled
        label: where soil gas is sampled
      - id: gas_coefficient
        description: Total soil concentration over soil gas concentration, CO
        not_applicable:
          - {when: applies(average_af_max), reason: "Equation 14 converts one compound, not a total."}
          - {when: henry < 1e-12, reason: The chemical does not enter soil gas.}
        formula: partition_sampled / henry
        source: Los Angeles RWQCB 1996, Appendix A, equation 14
        readings: [soil_gas, soil_gas_in_a_file]
      - id: soil_gas_level
        description: Soil gas screening level
        not_applicable:
          - {when: applies(average_af_max), reason: "Equation 14 converts one compound, not a total."}
        formula: soil_level / gas_coefficient
        convert: {soil_level: ug/kg, gas_coefficient: m3/kg}
        unit: ug/m3
        source: Los Angeles RWQCB 1996, Appendix A, equation 14
    checks:
      - when: applies(average_af_max)
        severity: error
        code: total_in_soil_gas
        input: chemical
        message: Equation 14 converts one compound, so total VOCs in soil gas have no level. Screen each compound.
      - when: sampled_water_content > sampled_total_porosity
        severity: error
        code: water_above_porosity
        input: water_content
        message: >-
          For soil gas the water content is {sampled_water_content}, which is above the total porosity,
          {sampled_total_porosity}. Give both water_content and total_porosity.
    main_output: soil_gas_level
    outputs: [distance_to_groundwater, gas_coefficient, soil_gas_level]
    example:
      chemical: TCE
      depth: 10 ft
      depth_to_groundwater: 26 ft
      borings: [{top: 0, bottom: 14, soil: ML}, {top: 14, bottom: 30, soil: SP}]

  sum_of_vocs:
    title: Total VOCs in a soil sample
    description: The sum of the VOCs that were detected in one sample. It is made only where compounds is given.
    parameters:
      parts:
        type: table
        description: The sample's results for the compounds of Table 2
        absent: The sample has no result for a compound of Table 2.
        source: Los Angeles RWQCB 1996, Appendix A, section 4
        columns:
          chemical: {type: chemical, description: "Name, synonym or CAS number of the chemical"}
          concentration: {description: "Concentration, or reporting limit", unit: mg/kg, minimum: 0, maximum: 1e6}
          detected: {type: boolean, description: Whether it was detected, default: true, source: "Los Angeles RWQCB 1996, Appendix A, section 4"}
      unlisted_parts:
        type: table
        description: The other VOCs that were detected in the sample
        absent: No other VOC was detected.
        source: Los Angeles RWQCB 1996, Appendix A, section 4
        columns:
          concentration: {description: Concentration, unit: mg/kg, minimum: 0, maximum: 1e6}
    steps:
      - include: standard_of_total
      - for_each: parts
        steps:
          - id: amount
            description: Amount that counts in the total
            source: Los Angeles RWQCB 1996, Appendix A, section 4
            cases:
              - {name: detected, when: detected, formula: concentration}
              - {name: not_detected, formula: 0 * concentration}
          - id: part_standard
            description: Standard of a detected compound
            not_applicable:
              - {when: not detected, reason: It was not detected.}
            first: [mcl, tap_water_level]
            source: Los Angeles RWQCB 1996, Appendix A, section 4
      - id: detected_standard
        description: Lowest standard among the compounds detected
        lowest: [parts.part_standard]
        source: Los Angeles RWQCB 1996, Appendix A, section 4
      - id: total
        description: Total VOCs
        cases:
          - {name: only_table_2, when: not given(unlisted_parts), formula: sum(parts.amount)}
          - {name: only_others, when: not given(parts), formula: sum(unlisted_parts.concentration)}
          - {name: both, formula: sum(parts.amount) + sum(unlisted_parts.concentration)}
        source: Los Angeles RWQCB 1996, Appendix A, section 4
        readings: [total_vocs_in_a_file]
    checks:
      - when: not given(compounds)
        severity: error
        code: total_needs_compounds
        input: parts
        message: A total is made only where it has a standard. List the site's VOCs in the input compounds.
      - when: detected_standard < total_standard
        severity: error
        code: compound_left_out
        input: compounds
        message: >-
          A compound with a standard of {detected_standard} was detected, but the lowest standard in
          compounds is {total_standard}. List every detected VOC in compounds.
    main_output: total
    outputs: [total]
    example:
      compounds: [PCE, TCE]
      parts: [{chemical: PCE, concentration: 0.03}, {chemical: TCE, concentration: 0.01}]
