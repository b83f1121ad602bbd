export function middleware(request) {
  if (request.nextUrl.searchParams.has('fail')) throw new Error('On the edge')
}
