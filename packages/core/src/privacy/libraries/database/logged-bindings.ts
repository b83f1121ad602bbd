import type { Fields } from '../../../support/values'
import { hiddenForm } from '../hidden-form'
import { BINDINGS, isStatement } from './database-fields'

/** A breadcrumb keeps a logged statement apart from its values, as after `log(sql, parameters)`. */
export function hideLoggedBindings(message: string, metadata: Fields): void {
  for (const key of BINDINGS) {
    const values = metadata[key]
    if (values === undefined) continue
    if (isStatement(message)) metadata[key] = hiddenForm(values)
    else if (key === 'values' && Array.isArray(values)) {
      const statement = values.findIndex((value) => typeof value === 'string' && isStatement(value))
      if (statement < 0) continue
      metadata[key] = values.map((value, index) => (index > statement ? hiddenForm(value) : value))
    }
  }
}
