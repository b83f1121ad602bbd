import { describe, expect, it } from 'vitest'
import { Redactor } from '../../src/privacy/redactor'
import { SECRET } from './examples'
import { FROM_LIBRARIES, LIKE_LIBRARIES } from './library-examples'

const redactor = new Redactor()
const marked = (text) => text.replaceAll('§', '[REDACTED]')

describe.each(Object.entries(FROM_LIBRARIES))('in %s', (_, examples) => {
  it.each(examples)('%j loses its values and nothing else', (text) => {
    expect(redactor.scrub(text.replaceAll('§', SECRET))).toBe(marked(text))
  })
})

it.each(LIKE_LIBRARIES)('%j stays as it is', (text) => expect(redactor.scrub(text)).toBe(text))
