# Surveys that an event calls for. Only the IRS guidelines describe them, so every rulebook takes their scope.
occasional_surveys:
  damage:
    title: Damage survey
    clause: IRS 2.4.1.2
    checklist:
      - {id: extent, clause: IRS 2.4.1.2, title: The place and extent of the damage are established}
      - {id: cause, clause: IRS 2.4.1.2, title: "Its cause is known, and parts exposed to the same cause are sound"}
      - {id: repair-plan, clause: IRS 2.4.1.2, title: The proposed repair is acceptable}
      - {id: repair, clause: IRS 2.4.1.2, title: The repair is finished and sound}
  extreme_event:
    title: Inspection after an extreme event
    clause: IRS 2.4.4
    checklist:
      - {id: above-water, clause: IRS 2.4.4.1, title: "Structure, access and machinery above water"}
      - {id: underwater, clause: IRS 2.4.4.1, title: "Submerged parts, with the foundation or moorings", service: underwater}
      - {id: remedies, clause: IRS 2.4.4.2, title: Each damage found has a plan for its remedy}
