import { once } from 'node:events'
import { createServer } from 'node:net'
import mysql2 from 'mysql2'
import { SECRET } from '../secret'
import type { Engine } from './engine'

/** No MySQL runs in a process, so a socket gives its replies. A marker in the statement picks one. */
const REPLIES: Record<string, [code: number, message: string]> = {
  'is-null': [1048, "Column 'email' cannot be null"],
  'is-twice': [1062, `Duplicate entry 'it's-${SECRET}' for key 'users.invite'`],
  'is-no-number': [1366, `Incorrect integer value: '${SECRET}' for column 'age' at row 1`],
  'is-no-double': [1292, `Truncated incorrect DOUBLE value: '${SECRET}'`],
  'is-no-json': [
    3140,
    `Invalid JSON text: "Invalid value." at position 0 in value for column 'users.digest'.`,
  ],
  'is-no-sql': [
    1064,
    `You have an error in your SQL syntax; check the manual that corresponds to your MySQL server version for the right syntax to use near '${SECRET}', "${SECRET}")' at line 1`,
  ],
}

function serve(stream): void {
  const connection = mysql2.createConnection({ stream, isServer: true } as never)
  const answer = (sql: string) => {
    const [code, message] = Object.entries(REPLIES).find(([key]) => sql.includes(key))?.[1] ?? []
    if (code) connection.writeError({ code, message })
    else connection.writeOk()
    connection.sequenceId = 0
  }
  // mysql2's server takes any statement with SET in it for one to prepare.
  connection
    .on('error', () => {})
    .on('query', answer)
    .on('stmt_prepare', answer)
  connection.serverHandshake({
    protocolVersion: 10,
    serverVersion: '8.0.36',
    connectionId: 1,
    statusFlags: 2,
    characterSet: 8,
    capabilityFlags: 0xfff7df,
    authCallback(_, accept) {
      accept()
      connection.sequenceId = 0
    },
  })
}

const refusal = (email: string, code: string, ...readable: string[]) => ({
  row: { email, digest: `it's \\ "${SECRET}"`, invite: Buffer.from(SECRET) },
  readable,
  code,
})

export const mysql: Engine = {
  async start() {
    const server = createServer(serve).listen(0, '127.0.0.1')
    await once(server, 'listening')
    const { port } = server.address() as { port: number }
    return { url: `mysql://shop@127.0.0.1:${port}/shop`, stop: () => server.close() }
  },
  echoes: 'a value of the wrong form',
  refusals: {
    'a null': refusal('is-null', 'ER_BAD_NULL_ERROR', "Column 'email' cannot be null", '`digest`'),
    'a duplicate': refusal('is-twice', 'ER_DUP_ENTRY', "for key 'users.invite'"),
    'a value of the wrong form': refusal('is-no-number', '1366', "for column 'age' at row 1"),
    'a value that is cut': refusal('is-no-double', '1292', 'Truncated incorrect DOUBLE value'),
    'broken JSON': refusal('is-no-json', '3140', "column 'users.digest'"),
    'a syntax error': {
      sql: `insert into users (email, digest, invite) values ('is-no-sql''${SECRET}', "${SECRET}")`,
      readable: ['error in your SQL syntax', 'at line 1', '(email, digest, invite)'],
      code: 'ER_PARSE_ERROR',
    },
  },
}
