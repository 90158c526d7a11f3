#let colours = (quiet: rgb("#555555"), good: rgb("#1a6b38"), warn: rgb("#8a5200"), bad: rgb("#b3261e"))
#let japanese = ("Noto Sans CJK JP", "Noto Sans JP", "Yu Gothic", "Hiragino Sans", "Meiryo", "IPAexGothic")

#let report(title, subtitle, lang, body) = {
  set document(title: title)
  set page(paper: "a4", margin: (x: 15mm, top: 13mm, bottom: 15mm), footer: context text(7.5pt, colours.quiet,
    subtitle + h(1fr) + counter(page).display("1 / 1", both: true)))
  set text(font: ("Libertinus Serif", ..japanese), size: if lang == "ja" { 8.5pt } else { 9pt }, lang: lang)
  set par(leading: 0.5em, spacing: 0.7em)
  show math.equation: set text(font: ("New Computer Modern Math", ..japanese))
  show heading.where(level: 1): it => block(above: 1.2em, below: 0.6em, width: 100%, sticky: true,
    inset: (bottom: 3pt), stroke: (bottom: 0.7pt), text(11.5pt, it.body))
  show heading.where(level: 2): it => block(above: 1.1em, below: 0.5em, sticky: true, text(10pt, rgb("#1d4f91"), it.body))
  block(text(16pt, strong(title)))
  block(text(colours.quiet, subtitle))
  body
}

#let mark(name) = [#metadata(none)#label(name)]
#let styled(style, body) = if style == "strong" { strong(body) } else if style == "mark" { super(typographic: false, size: 0.8em, h(1pt) + body) } else if style == "under" { linebreak() + text(colours.quiet, body) } else if style == "" { body } else { text(colours.at(style), body) }
// Without its true bounds, a fraction would run into the next line. The strut keeps a small letter on its row's baseline.
#let piece(maths) = box({ set text(top-edge: "bounds", bottom-edge: "bounds"); box(height: 0.65em); maths })
#let loose(words) = { show regex("[!-~]{24,}"): word => word.text.clusters().map(box).join(); words }
#let note(body, sticky: false) = block(spacing: 0.5em, sticky: sticky, text(0.88em, colours.quiet, body))
#let picture(svg) = place(auto, float: true, block(width: 100%, align(center, image(bytes(svg), format: "svg"))))

#let step(number, title, source, lines, notes) = block(width: 100%, spacing: 0.45em, breakable: lines.len() > 6,
  inset: (top: 0.4em), stroke: (top: 0.3pt + luma(220)), {
    grid(columns: (auto, 1fr, auto), column-gutter: 0.4em,
      context box(width: calc.max(2em.to-absolute(), measure(number).width), text(colours.quiet, number)),
      title, text(0.88em, colours.quiet, source))
    for line in lines { block(spacing: 0.5em, inset: (left: 2.4em), par(hanging-indent: 1.5em, line)) }
    for line in notes { block(spacing: 0.5em, inset: (left: 2.4em), note(line)) }
  })

#let sheet(caption, widths, aligns, head, notes, ..rows) = block(breakable: rows.pos().len() > 12, {
  if caption != none { block(sticky: true, above: 0.9em, below: 0.4em, strong(caption)) }
  set text(8pt)
  set table.cell(breakable: false)
  table(columns: widths, inset: (x: 3pt, y: 2.1pt), align: (x, _) => if aligns.at(x) == "r" { right } else { left },
    stroke: (_, y) => (top: if y < 2 { 0.5pt } else { 0.3pt + luma(220) }, bottom: 0.5pt),
    table.header(..head),
    ..rows.pos().map(((kind, ..cells)) =>
      if kind == "group" { table.cell(colspan: head.len(), fill: luma(242), align: left, cells.at(0)) }
      else if kind == "total" { cells.map(strong) } else { cells }).flatten())
  set text(8.5pt)
  notes.map(note).join()
})
