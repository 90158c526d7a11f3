#let colours = (quiet: rgb("#555555"), good: rgb("#1a6b38"), warn: rgb("#8a5200"), bad: rgb("#b3261e"))
#let japanese = ("Noto Sans CJK JP", "Noto Sans JP", "Yu Gothic", "Hiragino Sans", "Meiryo", "IPAexGothic")

#let foot(footer, page-words) = context text(7.5pt, colours.quiet,
  grid(columns: (1fr, auto), column-gutter: 2em, footer, page-words.at(0) + str(counter(page).get().first())
    + page-words.at(1) + str(counter(page).final().first()) + page-words.at(2)))

#let report(title, subtitle, footer, lang, page-words, boxes, logo, body) = {
  set document(title: title)
  set page(paper: "a4", margin: (x: 15mm, top: 13mm, bottom: 15mm), footer: foot(footer, page-words))
  set text(font: ("Libertinus Serif", ..japanese), size: if lang == "ja" { 8.5pt } else { 9pt }, lang: lang)
  set par(leading: 0.5em, spacing: 0.7em)
  show math.equation: set text(font: ("New Computer Modern Math", ..japanese))
  show heading.where(level: 1): it => block(above: 1.2em, below: 0.6em, width: 100%, sticky: true,
    inset: (bottom: 3pt), stroke: (bottom: 0.7pt), text(11.5pt, it.body))
  show heading.where(level: 2): it => block(above: 1.1em, below: 0.5em, sticky: true, text(10pt, rgb("#1d4f91"), it.body))
  grid(columns: (1fr, auto), column-gutter: 1em, block(text(14pt, strong(title))) + block(text(colours.quiet, subtitle)),
    if logo != none { image(logo, height: 13mm, width: 40mm, fit: "contain") })
  stack(..boxes.map(row => table(columns: row.map(_ => 1fr), stroke: 0.5pt, inset: 5pt,
    ..row.map(((label, said)) => text(0.85em, colours.quiet, label) + h(0.8em) + said))))
  body
}

#let mark(name) = [#metadata(none)#label(name)]
#let part(title, subtitle, footer, anchor, page-words, body) = page(footer: foot(footer, page-words), {
  block(text(14pt, strong(title)) + mark(anchor)) + block(text(colours.quiet, subtitle))
  body
})
#let styled(style, body) = if style == "strong" { strong(body) } else if style == "mark" { super(typographic: false, size: 0.8em, h(1pt) + body) } else if style == "under" { linebreak() + text(colours.quiet, body) } else if style == "" { body } else { text(colours.at(style), body) }
// Without its true bounds, a fraction would run into the next line. The strut keeps a small letter on its row's baseline.
#let piece(maths) = box({ set text(top-edge: "bounds", bottom-edge: "bounds"); box(height: 0.65em); maths })
#let loose(words) = { show regex("[!-~]{24,}"): word => word.text.clusters().map(box).join(); words }
#let note(body, sticky: false) = block(spacing: 0.5em, sticky: sticky, text(8.2pt, luma(40), body))
#let picture(svg, most) = context {
  let whole = image(bytes(svg), format: "svg")
  block(width: 100%, align(center, if measure(whole).height > most { image(bytes(svg), format: "svg", height: most) } else { whole }))
}
#let bullets(lead, small, lines) = {
  if lead != "" { block(sticky: true, below: 0.5em, strong(lead)) }
  set text(if small { 0.94em } else { 1em })
  list(..lines)
}

// The working stands beside the title where there is room.
#let brief(number, title, source, lines, notes) = block(width: 100%, spacing: 0.65em, breakable: false, layout(room => {
  let cited = text(0.88em, colours.quiet, source)
  let beside = lines.len() == 1 and measure(title + h(1.5em) + lines.first() + cited).width + 35pt < room.width
  grid(columns: (2.4em, 1fr, auto), align: horizon, text(colours.quiet, number),
    if beside { title + h(1.5em) + lines.first() } else { title }, cited)
  if not beside { for line in lines { block(spacing: 0.5em, inset: (left: 3.4em), par(hanging-indent: 1.5em, line)) } }
}))

#let step(number, title, source, lines, notes) = block(width: 100%, spacing: 0.45em, breakable: lines.len() > 6,
  inset: (top: 0.4em), stroke: (top: 0.3pt + luma(220)), {
    grid(columns: (auto, 1fr, auto), column-gutter: 0.4em,
      context box(width: calc.max(2em.to-absolute(), measure(number).width), text(colours.quiet, number)),
      title, text(0.88em, colours.quiet, source))
    for line in lines { block(spacing: 0.5em, inset: (left: 2.4em), par(hanging-indent: 1.5em, line)) }
    for line in notes { block(spacing: 0.5em, inset: (left: 2.4em), note(line)) }
  })

// The caption is the first row of the header, so that a table which runs on to another page repeats it.
#let sheet(anchors, caption, widths, aligns, head, notes, ..rows) = block(width: 100%, breakable: rows.pos().len() > 12,
  above: if caption == none { 0.7em } else { 0.9em }, context {
  let captions = if caption == none { () } else {
    (table.cell(colspan: head.len(), align: left, inset: (x: 0pt, top: 0pt, bottom: 0.4em),
      box(width: 180mm, text(text.size, strong(caption)))),)
  }
  let first = captions.len()
  block(sticky: true, spacing: 0pt, anchors)
  set text(8pt)
  set table.cell(breakable: false)
  table(columns: widths, inset: (x: 3pt, y: 2.1pt), align: (x, _) => if aligns.at(x) == "r" { right } else { left },
    stroke: (_, y) => (top: if y < first { none } else if y < first + 2 { 0.5pt } else { 0.3pt + luma(220) }, bottom: 0.5pt),
    table.header(..captions, ..head),
    ..rows.pos().map(((kind, ..cells)) =>
      if kind == "group" { table.cell(colspan: head.len(), fill: luma(242), align: left, cells.at(0)) }
      else if kind == "total" { cells.map(strong) } else { cells }).flatten())
  notes.map(note).join()
})
