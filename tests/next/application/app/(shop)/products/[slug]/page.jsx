import { notFound, redirect } from 'next/navigation'
import { Suspense } from 'react'

async function Reviews() {
  await new Promise((resolve) => setTimeout(resolve, 20))
  throw new Error('No reviews')
}

export default async function Product({ params }) {
  const { slug } = await params
  if (slug === 'missing') notFound()
  if (slug === 'moved') redirect('/checkout')
  if (slug === 'broken') throw new TypeError('No price')
  return (
    <Suspense>
      <Reviews />
    </Suspense>
  )
}
