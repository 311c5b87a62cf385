survey_plans:
  in-service:
    annual:
      title: Annual review
      clause: Ch 1 Sec 2 [2.4.13]
      interval_years: 1
      months_before: 3
      months_after: 3
      checklist:
        - {id: maintenance-reports, clause: "Ch 1 Sec 2 [2.4.13]", title: The year's maintenance follows the manual}
