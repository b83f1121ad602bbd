const isContent = (line) => line !== '' && !line.startsWith('| ---')

function cellsOf(line) {
  return line
    .slice(1, -1)
    .split('|')
    .map((cell) => cell.trim())
}

/** A row is known by its first cell, and a sentence by how it begins. */
function nameOf(line) {
  return line.startsWith('|') ? cellsOf(line)[0] : line.split(' ', 3).join(' ')
}

/** Puts the rows of one Node's fresh tables in the place of the published ones, and keeps the rest. */
export function replaceRows(figures, freshTables) {
  const [heading, ...fresh] = freshTables.split('\n').filter(isContent)
  let currentHeading
  const lines = figures.split('\n').map((line) => {
    if (line.startsWith('### ')) currentHeading = line
    const index = fresh.findIndex((each) => nameOf(each) === nameOf(line))
    return currentHeading === heading && index >= 0 ? fresh.splice(index, 1)[0] : line
  })
  if (fresh.length > 0) {
    throw new Error(
      `The page has no "${nameOf(fresh.at(-1))}" under "${heading}". Write a whole run first.`,
    )
  }
  return lines.join('\n')
}

/** The medians in the first row of that name, by the title of their column. */
export function mediansIn(figures, name) {
  const rows = figures.split('\n').filter((line) => line.startsWith('|'))
  const [titles, cells] = [rows[0], rows.find((line) => nameOf(line) === name) ?? ''].map(cellsOf)
  const medians = cells.map((cell, at) => [titles[at], Number.parseFloat(cell.replaceAll(',', ''))])
  return Object.fromEntries(medians.filter(([, median]) => Number.isFinite(median)))
}
