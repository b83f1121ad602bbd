import { mediansIn } from './rows.mjs'
import { format, LABELS, ROWS } from './targets.mjs'

const PANELS = ['lone', 'warm', 'express', 'startByImport']
const PANEL = { width: 430, height: 180, label: 92, bar: 250, row: 24 }

function bar([label, value], index, longest) {
  const y = 34 + index * PANEL.row
  const width = Math.max(1, Math.round((value / longest) * PANEL.bar))
  const fill = label === LABELS.snagline ? '#0f8b7a' : '#a9b1bb'
  return [
    `<text y="${y + 13}">${label}</text>`,
    `<rect x="${PANEL.label}" y="${y}" width="${width}" height="17" rx="2" fill="${fill}"/>`,
    `<text x="${PANEL.label + width + 6}" y="${y + 13}">${format(value)}</text>`,
  ].join('')
}

function panel(name, figures, index) {
  const row = mediansIn(figures, `${ROWS[name].title}, ${ROWS[name].unit}`)
  const medians = Object.entries(row).filter(([label]) => Object.values(LABELS).includes(label))
  const longest = Math.max(...medians.map(([, value]) => value))
  const [x, y] = [24 + (index % 2) * PANEL.width, 52 + Math.floor(index / 2) * (PANEL.height - 30)]
  return [
    `<g transform="translate(${x} ${y})">`,
    `<text y="18" font-weight="600">${ROWS[name].title} (${ROWS[name].unit})</text>`,
    ...medians.map((entry, row) => bar(entry, row, longest)),
    '</g>',
  ].join('\n')
}

/** It is drawn from the published tables, so that the two cannot disagree. */
export function chart(figures) {
  const [, version] = figures.match(/^### Node (.*)/m)
  const [width, height] = [2 * PANEL.width + 24, 2 * PANEL.height + 24]
  const title = `CPU of the whole process on Node ${version}: medians, and less is better`
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" role="img" font-family="system-ui, sans-serif" font-size="13" fill="#1f2730">`,
    `<title>${title}</title>`,
    `<rect width="${width}" height="${height}" rx="8" fill="#fff"/>`,
    `<text x="24" y="34" font-size="16" font-weight="600">${title}</text>`,
    ...PANELS.map((name, index) => panel(name, figures, index)),
    '</svg>\n',
  ].join('\n')
}
