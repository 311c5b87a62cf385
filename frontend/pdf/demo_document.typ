#import "style.typ": *
#show: sheet.with(data.title, data.number)

Generated for the Keelmark demo. It stands in for a designer's document, and describes no real structure.

= Covers
#list(..data.covers)

= General arrangement
#align(center, box(width: 120mm, height: 85mm, {
  let base = data.width * 3mm
  place(dy: 8mm, line(length: 100%, stroke: (paint: accent, dash: "dashed")))
  place(dx: 56mm, dy: 32mm, rect(width: 8mm, height: 36mm))
  place(dx: 44mm, dy: 16mm, circle(radius: 16mm))
  place(dx: 60mm - base / 2, dy: 68mm, rect(width: base, height: 7mm))
  place(dy: 75mm, line(length: 100%))
  place(dx: 45mm, dy: 78mm)[Base width #data.width m]
}))
