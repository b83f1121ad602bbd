import { once } from 'node:events'
import { createServer, type Socket } from 'node:net'
import { BSON } from 'mongodb'
import { SECRET } from '../secret'
import type { Engine } from './engine'

const OP_QUERY = 2004
const HELLO = {
  ok: 1,
  ismaster: true,
  minWireVersion: 0,
  maxWireVersion: 21,
  maxBsonObjectSize: 2 ** 24,
  maxMessageSizeBytes: 48e6,
  maxWriteBatchSize: 1e5,
}

/** No MongoDB runs in a process, so a socket gives its replies. The document's `email` picks one. */
const WRITE_ERRORS = {
  'is-twice': {
    code: 11000,
    errmsg: `E11000 duplicate key error collection: shop.users index: invite_1 dup key: { invite: "a } ${SECRET}" }`,
    keyPattern: { invite: 1 },
    keyValue: { invite: `a } ${SECRET}` },
  },
  'is-invalid': {
    code: 121,
    errmsg: 'Document failed validation',
    errInfo: {
      failingDocumentId: 1,
      details: {
        operatorName: '$jsonSchema',
        schemaRulesNotSatisfied: [
          {
            operatorName: 'properties',
            propertiesNotSatisfied: [
              {
                propertyName: 'digest',
                details: [
                  {
                    operatorName: 'minLength',
                    specifiedAs: { minLength: 60 },
                    reason: 'specified string length was not satisfied',
                    consideredValue: SECRET,
                  },
                ],
              },
            ],
          },
        ],
      },
    },
  },
  'is-no-place': {
    code: 16755,
    errmsg: `Can't extract geo keys: { _id: ObjectId('65f1c0de65f1c0de65f1c0de'), digest: "${SECRET}", at: [ 200, 1 ] }  longitude/latitude is out of bounds`,
  },
  'is-no-number': {
    code: 241,
    errmsg: `Failed to parse number '${SECRET}' in $convert with no onError value: Did not consume whole string.`,
  },
}

function replyTo(message: Buffer): Buffer {
  const [, failure] = Object.entries(WRITE_ERRORS).find(([key]) => message.includes(key)) ?? []
  const document = failure ? { ok: 1, n: 0, writeErrors: [{ index: 0, ...failure }] } : HELLO
  const isLegacy = message.readInt32LE(12) === OP_QUERY
  const header = Buffer.alloc(isLegacy ? 36 : 21)
  const reply = Buffer.concat([header, BSON.serialize(document)])
  reply.writeInt32LE(reply.length, 0)
  reply.writeInt32LE(message.readInt32LE(4), 8)
  reply.writeInt32LE(isLegacy ? 1 : 2013, 12)
  if (isLegacy) reply.writeInt32LE(1, 32)
  return reply
}

function serve(socket: Socket): void {
  let received = Buffer.alloc(0)
  socket.on('error', () => {})
  socket.on('data', (chunk) => {
    received = Buffer.concat([received, chunk])
    while (received.length >= 4 && received.length >= received.readInt32LE(0)) {
      socket.write(replyTo(received.subarray(0, received.readInt32LE(0))))
      received = received.subarray(received.readInt32LE(0))
    }
  })
}

const refusal = (email: string, code: string, ...readable: string[]) => ({
  row: { email, digest: SECRET },
  readable,
  code,
})

export const mongo: Engine = {
  async start() {
    const server = createServer(serve).listen(0, '127.0.0.1')
    await once(server, 'listening')
    const { port } = server.address() as { port: number }
    return { url: `mongodb://127.0.0.1:${port}/shop`, stop: () => server.close() }
  },
  echoes: 'a duplicate',
  refusals: {
    'a duplicate': refusal('is-twice', '11000', 'shop.users index: invite_1 dup key: { invite:'),
    "a collection's schema": refusal('is-invalid', '121', 'Document failed validation'),
    'an echoed document': refusal('is-no-place', '16755', 'longitude/latitude is out of bounds'),
    'a failed conversion': refusal('is-no-number', '241', 'in $convert with no onError value'),
  },
}
