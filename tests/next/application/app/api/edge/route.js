import { start } from '@snagline/core'

export const runtime = 'edge'

export function GET() {
  start().setUser('visitor')
  return new Response('ok')
}
