import type { Stage } from '../step'

export function notificationSkipper(isEnabled: () => boolean): Stage {
  return () => (isEnabled() ? undefined : 'disabled')
}
