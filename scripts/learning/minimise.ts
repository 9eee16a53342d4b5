/** Returns the value at `point` and writes the slope there into `gradient`. */
export type Objective = (point: Float64Array, gradient: Float64Array) => number

const REMEMBERED_STEPS = 8
const MOST_STEPS = 300
const MOST_HALVINGS = 40
const TOLERANCE = 1e-9

interface Step {
  moved: Float64Array
  bent: Float64Array
  curvature: number
}

function dot(a: Float64Array, b: Float64Array): number {
  let total = 0
  for (let at = 0; at < a.length; at++) total += (a[at] ?? 0) * (b[at] ?? 0)
  return total
}

function addScaled(target: Float64Array, scale: number, vector: Float64Array): Float64Array {
  for (let at = 0; at < target.length; at++) target[at] = (target[at] ?? 0) + scale * (vector[at] ?? 0)
  return target
}

/** The gradient, corrected by the curvature that the last steps have shown. */
function uphill(gradient: Float64Array, steps: readonly Step[]): Float64Array {
  const direction = gradient.slice()
  const passed = steps.toReversed().map(step => {
    const share = dot(step.moved, direction) / step.curvature
    addScaled(direction, -share, step.bent)
    return { ...step, share }
  })
  const last = steps.at(-1)
  const scale = last
    ? last.curvature / dot(last.bent, last.bent)
    : 1 / Math.hypot(1, dot(gradient, gradient) ** 0.5)
  addScaled(direction, scale - 1, direction)
  for (const { moved, bent, curvature, share } of passed.reverse())
    addScaled(direction, share - dot(bent, direction) / curvature, moved)
  return direction
}

/** The lowest point of a smooth convex function, by L-BFGS from the origin. It needs no learning rate or seed. */
export function minimise(objective: Objective, size: number): Float64Array {
  let point: Float64Array = new Float64Array(size)
  let gradient = new Float64Array(size)
  let value = objective(point, gradient)
  let steps: Step[] = []
  for (let count = 0; count < MOST_STEPS; count++) {
    const direction = uphill(gradient, steps)
    const slope = dot(gradient, direction)
    const nextGradient = new Float64Array(size)
    let next = point
    let nextValue = value
    for (let halvings = 0; halvings < MOST_HALVINGS; halvings++) {
      next = addScaled(point.slice(), -(2 ** -halvings), direction)
      nextValue = objective(next, nextGradient.fill(0))
      if (nextValue <= value - 1e-4 * slope * 2 ** -halvings) break
    }
    if (value - nextValue <= TOLERANCE * Math.max(1, Math.abs(value))) break
    const moved = addScaled(next.slice(), -1, point)
    const bent = addScaled(nextGradient.slice(), -1, gradient)
    const curvature = dot(moved, bent)
    if (curvature > 0) steps = [...steps.slice(1 - REMEMBERED_STEPS), { moved, bent, curvature }]
    point = next
    gradient = nextGradient
    value = nextValue
  }
  return point
}
