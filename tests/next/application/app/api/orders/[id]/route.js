import { getClient } from '@snagline/core'
import { notFound, redirect } from 'next/navigation'

export async function GET(request, { params }) {
  const { id } = await params
  const user = request.headers.get('x-user')
  if (user) getClient().setUser(user)
  await new Promise((resolve) => setTimeout(resolve, 20))
  if (id === 'missing') notFound()
  if (id === 'moved') redirect('/checkout')
  if (id === 'late') void Promise.reject(new Error('No receipt'))
  else throw new RangeError(`No total for order ${id}`)
  return new Response('ok')
}

export async function POST(request) {
  return Response.json(await request.json())
}
