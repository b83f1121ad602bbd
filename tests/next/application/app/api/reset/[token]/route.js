import { getClient } from '@snagline/core'

export function GET() {
  getClient().notify(new Error('No mail was sent'))
  return new Response('ok')
}
