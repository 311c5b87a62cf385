// The mark on each page of an approved PDF, sized for A4. It is low, to stay in the margin, and lets the page show through.
#import "style.typ": data, tones
#let ink = tones.at(if data.lapse == "" { "pass" } else { "fail" })
#set page(width: 360pt, height: auto, margin: 1pt, fill: none)
#set text(font: "DejaVu Sans", size: 6.5pt, fill: ink)
#set par(leading: 0.5em, spacing: 0.6em)
#rect(width: 100%, stroke: 0.9pt + ink, radius: 2pt, inset: (x: 6pt, y: 4pt), fill: white.transparentize(15%))[
  #text(size: 8.5pt, weight: "bold")[#upper(data.code) #h(1fr) #upper(data.lapse)]

  *#data.issuer* · #data.certifier · #data.date

  *#data.revision* · #data.project #h(1fr) #text(size: 5pt)[Status on #data.today · original #data.sha256.slice(0, 12)]
]
