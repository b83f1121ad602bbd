'use server'

import { getClient } from '@snagline/core'

export async function pay() {
  getClient().setUser('payer')
  throw new Error('No card')
}
