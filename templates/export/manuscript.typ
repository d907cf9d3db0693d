// A Pandoc template. Its functions are called by src/export/formats/pdf-format.ts.
#let author-names = ($for(author)$[$author$], $endfor$)
#set document(title: [$title$])
#set page(paper: "a4", margin: (x: 2.56cm, y: 2.5cm), numbering: "1")
#set text(font: ("Libertinus Serif", "New Computer Modern Math"), size: 11pt, lang: "$language$")
#set par(justify: true, leading: 0.62em, spacing: 1em)
#set smartquote(enabled: false)
#show heading: set block(above: 1.6em, below: 0.9em)
#show heading: set par(justify: false)
#show heading.where(level: 1): set text(size: 14pt)
#show heading.where(level: 2): set text(size: 12pt)
#show link: set text(fill: rgb("#0b4a75"))
#show raw.where(block: true): set text(size: 7.5pt)
#show raw.where(block: true): set par(justify: false)
#show raw.where(block: true): block.with(width: 100%, fill: luma(246), inset: 6pt)
#show quote.where(block: true): it => block(
  stroke: (left: 1.5pt + luma(170)),
  inset: (left: 10pt, y: 3pt),
  it.body,
)

#let horizontalrule = align(center, line(length: 50%, stroke: 0.5pt))
#let divider() = horizontalrule
#let abstract(body) = pad(x: 1.2cm, text(size: 10pt, body))
#let note(body) = block(above: 0.8em, text(size: 8.5pt, body))
#let references(body) = {
  set par(hanging-indent: 1.5em, justify: false, spacing: 0.8em)
  text(size: 10pt, body)
}
#let numbered(number, body) = block(width: 100%, {
  set math.equation(numbering: if number != none { _ => number })
  body
})
#let pictures(body) = align(center, body)
#let exhibit(body) = block(width: 100%, breakable: false, above: 1.6em, below: 1.6em, body)
#let figure-caption(body) = block(above: 0.8em, text(size: 9.5pt, body))
// The empty block moves a caption to the next page unless some rows fit under it.
#let table-caption(body) = {
  block(breakable: false, height: 8em, above: 1.6em, below: 0pt)
  v(-8em)
  block(sticky: true, above: 0pt, below: 0.7em, text(size: 9.5pt, body))
}

// A short table stays on one page. A long one repeats its headings on each.
#let ruled-table(heading-rows: 1, rows: 0, body) = {
  set text(size: 8.5pt, hyphenate: false, number-width: "tabular")
  set par(justify: false, leading: 0.45em)
  set table(inset: (x: 4pt, y: 3pt), stroke: none)
  set table.hline(stroke: 0.4pt)
  show table.cell: it => if it.y < heading-rows { strong(it) } else { it }
  set table.cell(breakable: false)
  block(breakable: rows > 8, stroke: (y: 0.8pt), inset: (y: 1pt), body)
}

#align(center)[
  #set par(justify: false)
  #text(size: 18pt, weight: "bold", hyphenate: false)[$title$]

$if(subtitle)$
  #text(size: 13pt)[$subtitle$]

$endif$
  #author-names.join(", ")

  #set text(size: 9.5pt)
  #($for(byline)$[$byline$], $endfor$).join(linebreak())
]
#v(1em)

$body$
