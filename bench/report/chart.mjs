import { format, LABELS, mediansOf, ROWS } from './targets.mjs'

const PANELS = ['lone', 'warm', 'express', 'startByImport']
const PANEL = { width: 430, height: 180, label: 92, bar: 250, row: 24 }

function bar([subject, value], index, longest) {
  const y = 34 + index * PANEL.row
  const width = Math.max(1, Math.round((value / longest) * PANEL.bar))
  const fill = subject === 'snagline' ? '#0f8b7a' : '#a9b1bb'
  return [
    `<text y="${y + 13}">${LABELS[subject]}</text>`,
    `<rect x="${PANEL.label}" y="${y}" width="${width}" height="17" rx="2" fill="${fill}"/>`,
    `<text x="${PANEL.label + width + 6}" y="${y + 13}">${format(value)}</text>`,
  ].join('')
}

function panel(name, result, index) {
  const medians = Object.entries(mediansOf(result))
  const longest = Math.max(...medians.map(([, value]) => value))
  const [x, y] = [24 + (index % 2) * PANEL.width, 52 + Math.floor(index / 2) * (PANEL.height - 30)]
  return [
    `<g transform="translate(${x} ${y})">`,
    `<text y="18" font-weight="600">${ROWS[name].title} (${ROWS[name].unit})</text>`,
    ...medians.map((entry, row) => bar(entry, row, longest)),
    '</g>',
  ].join('\n')
}

export function chart({ version, results }) {
  const [width, height] = [2 * PANEL.width + 24, 2 * PANEL.height + 24]
  const title = `CPU of the whole process on Node ${version}: medians, and less is better`
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" role="img" font-family="system-ui, sans-serif" font-size="13" fill="#1f2730">`,
    `<title>${title}</title>`,
    `<rect width="${width}" height="${height}" rx="8" fill="#fff"/>`,
    `<text x="24" y="34" font-size="16" font-weight="600">${title}</text>`,
    ...PANELS.map((name, index) => panel(name, results[name], index)),
    '</svg>\n',
  ].join('\n')
}
