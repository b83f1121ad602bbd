import { describe, expect, test } from 'vitest'
import { AS_TEXT, leaksOf, thrownBy, toldOf, WITH_FIELDS } from '../src/report'
import { SECRET, SHORT_SECRET } from '../src/secret'
import { VALIDATORS } from '../src/validators'

describe.each(VALIDATORS)('$name', ({ reject, readable, needsFields }) => {
  test.each([SECRET, SHORT_SECRET, `it's a "${SECRET}", (b)`])(
    'the rejected secret %s is not sent',
    async (password) => {
      const error = await thrownBy(() => reject(password))
      const ways = needsFields ? WITH_FIELDS : { ...WITH_FIELDS, ...AS_TEXT }
      expect(await leaksOf(error, ways, SHORT_SECRET)).toEqual([])
    },
  )

  test('the rule and a harmless value stay', async () => {
    const told = await toldOf(await thrownBy(() => reject(SECRET)))
    for (const text of readable) expect(told).toContain(text)
  })
})
