// Next.js builds instrumentation.ts for its edge runtime too, where Snagline cannot run.

let hasWarned = false

export function register(): void {}

export function onRequestError(): void {
  if (!hasWarned) {
    console.warn('[snagline] Errors in the edge runtime are not reported. Use the Node.js runtime.')
  }
  hasWarned = true
}
