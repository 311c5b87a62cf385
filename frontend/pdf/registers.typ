// The risk register and the technology assessment, where a report has them.
#import "style.typ": *

#let labelled(label, words) = if words != "" [\ #small[#label:] #words]
#let ruled(entry) = [#entry.state #if entry.by != "" [\ #small(entry.by)] #if entry.reason != "" [\ #emph(entry.reason)]]

#let risk-register(risks) = [
  = Risk register
  Each rating is likelihood × consequence, from 1 to 5. By the body's convention a risk is medium from a score of
  #risks.bands.medium, and high from #risks.bands.high.
  #if risks.levels != none [
    The declared safety level is #risks.levels.declared (IEC TS 62600-2 5.5). The gravest consequence in the register
    calls for #risks.levels.called_for.
  ]
  #rows(
    (18mm, 1fr, 15mm, 15mm, 38mm),
    ("Reference", "Hazard or failure mode", "Before", "After", "State"),
    risks.entries.map(each => (
      [#each.name \ #small(each.method)],
      {
        strong(each.hazard)
        for name in ("Component", "Phase", "Cause", "Effect", "Measures", "Owner") { labelled(name, each.at(lower(name))) }
      },
      each.before,
      each.after,
      ruled(each),
    )),
  )
]

#let technology-assessment(components) = [
  = Technology assessment
  Each component is rated from 0 to 3 by NI 603 Ch 1 Sec 2 Tab 1.
  #rows(
    (40mm, 14mm, 1fr, 38mm),
    ("Component", "Rating", "Standards and qualification", "State"),
    components.map(each => (
      ([*#each.name* \ #small(each.grounds)], each.rating),
      [#each.coverage #labelled("Standards", each.standards) #labelled("Adaptations", each.adaptations)],
      ruled(each),
      each.activities.map(step => ("", "", [#step.name #labelled("Evidence", step.evidence)], ruled(step))),
    )),
  )
]

#let registers() = {
  if "risks" in data { risk-register(data.risks) }
  if "components" in data { technology-assessment(data.components) }
}
