import { createServer, request as forward } from 'node:http'
import { connect } from 'node:net'
import { afterAll, expect, test } from '@jest/globals'
import { runAction } from '../support/action.js'
import { useWorld } from '../support/world.js'

// This file has one test, because Octokit reads the proxy settings once, when it loads.
const world = useWorld()
const passed = { plain: 0, tunnels: 0 }
const sockets = []

const proxy = createServer((request, response) => {
  passed.plain++
  const { pathname, search } = new URL(request.url)
  const { method, headers } = request
  const onward = forward(
    `${world.forge.url}${pathname}${search}`,
    { method, headers, agent: false },
    answer => answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
  )
  request.pipe(onward)
}).on('connect', (_, client) => {
  passed.tunnels++
  const server = connect(world.forge.port, '127.0.0.1', () => client.write('HTTP/1.1 200 OK\r\n\r\n'))
  sockets.push(client, server)
  client.pipe(server).pipe(client)
})

afterAll(() => {
  for (const socket of sockets) socket.destroy()
  proxy.close()
})

test("git and the API go through the runner's proxy", async () => {
  await new Promise(listening => proxy.listen(0, '127.0.0.1', listening))
  // Loopback, spelt in a way that the toolkit does not exempt from the proxy.
  const server = `http://[::ffff:7f00:1]:${world.forge.port}`
  const variables = {
    ...world.variables(world.topic.event, undefined, server),
    http_proxy: `http://127.0.0.1:${proxy.address().port}`,
  }
  const { outputs } = await runAction(world, world.topic.event, { inputs: { comment: true }, variables })
  expect(outputs['next-version']).toBe('1.5.0')
  expect(world.forge.comments).toHaveLength(1)
  expect(passed.plain).toBe(world.forge.count(/^\w+ \/acme\/shop\//))
  expect(passed.tunnels).toBeGreaterThan(0)
})
