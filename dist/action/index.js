/******/ (function() { // webpackBootstrap
/******/ 	"use strict";
/******/ 	var __webpack_modules__ = ({

/***/ 1916:
/***/ (function(__unused_webpack_module, exports) {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = __webpack_unused_export__ = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
__webpack_unused_export__ = closest;


/***/ }),

/***/ 9379:
/***/ (function(module, __unused_webpack_exports, __nccwpck_require__) {



const ANY = Symbol('SemVer ANY')
// hoisted class for cyclic dependency
class Comparator {
  static get ANY () {
    return ANY
  }

  constructor (comp, options) {
    options = parseOptions(options)

    if (comp instanceof Comparator) {
      if (comp.loose === !!options.loose) {
        return comp
      } else {
        comp = comp.value
      }
    }

    comp = comp.trim().split(/\s+/).join(' ')
    debug('comparator', comp, options)
    this.options = options
    this.loose = !!options.loose
    this.parse(comp)

    if (this.semver === ANY) {
      this.value = ''
    } else {
      this.value = this.operator + this.semver.version
    }

    debug('comp', this)
  }

  parse (comp) {
    const r = this.options.loose ? re[t.COMPARATORLOOSE] : re[t.COMPARATOR]
    const m = comp.match(r)

    if (!m) {
      throw new TypeError(`Invalid comparator: ${comp}`)
    }

    this.operator = m[1] !== undefined ? m[1] : ''
    if (this.operator === '=') {
      this.operator = ''
    }

    // if it literally is just '>' or '' then allow anything.
    if (!m[2]) {
      this.semver = ANY
    } else {
      this.semver = new SemVer(m[2], this.options.loose)
    }
  }

  toString () {
    return this.value
  }

  test (version) {
    debug('Comparator.test', version, this.options.loose)

    if (this.semver === ANY || version === ANY) {
      return true
    }

    if (typeof version === 'string') {
      try {
        version = new SemVer(version, this.options)
      } catch (er) {
        return false
      }
    }

    return cmp(version, this.operator, this.semver, this.options)
  }

  intersects (comp, options) {
    if (!(comp instanceof Comparator)) {
      throw new TypeError('a Comparator is required')
    }

    if (this.operator === '') {
      if (this.value === '') {
        return true
      }
      return new Range(comp.value, options).test(this.value)
    } else if (comp.operator === '') {
      if (comp.value === '') {
        return true
      }
      return new Range(this.value, options).test(comp.semver)
    }

    options = parseOptions(options)

    // Special cases where nothing can possibly be lower
    if (options.includePrerelease &&
      (this.value === '<0.0.0-0' || comp.value === '<0.0.0-0')) {
      return false
    }
    if (!options.includePrerelease &&
      (this.value.startsWith('<0.0.0') || comp.value.startsWith('<0.0.0'))) {
      return false
    }

    // Same direction increasing (> or >=)
    if (this.operator.startsWith('>') && comp.operator.startsWith('>')) {
      return true
    }
    // Same direction decreasing (< or <=)
    if (this.operator.startsWith('<') && comp.operator.startsWith('<')) {
      return true
    }
    // same SemVer and both sides are inclusive (<= or >=)
    if (
      (this.semver.version === comp.semver.version) &&
      this.operator.includes('=') && comp.operator.includes('=')) {
      return true
    }
    // opposite directions less than
    if (cmp(this.semver, '<', comp.semver, options) &&
      this.operator.startsWith('>') && comp.operator.startsWith('<')) {
      return true
    }
    // opposite directions greater than
    if (cmp(this.semver, '>', comp.semver, options) &&
      this.operator.startsWith('<') && comp.operator.startsWith('>')) {
      return true
    }
    return false
  }
}

module.exports = Comparator

const parseOptions = __nccwpck_require__(356)
const { safeRe: re, t } = __nccwpck_require__(5471)
const cmp = __nccwpck_require__(8646)
const debug = __nccwpck_require__(1159)
const SemVer = __nccwpck_require__(7163)
const Range = __nccwpck_require__(6782)


/***/ }),

/***/ 6782:
/***/ (function(module, __unused_webpack_exports, __nccwpck_require__) {



const SPACE_CHARACTERS = /\s+/g

// hoisted class for cyclic dependency
class Range {
  constructor (range, options) {
    options = parseOptions(options)

    if (range instanceof Range) {
      if (
        range.loose === !!options.loose &&
        range.includePrerelease === !!options.includePrerelease
      ) {
        return range
      } else {
        return new Range(range.raw, options)
      }
    }

    if (range instanceof Comparator) {
      // just put it in the set and return
      this.raw = range.value
      this.set = [[range]]
      this.formatted = undefined
      return this
    }

    this.options = options
    this.loose = !!options.loose
    this.includePrerelease = !!options.includePrerelease

    // First reduce all whitespace as much as possible so we do not have to rely
    // on potentially slow regexes like \s*. This is then stored and used for
    // future error messages as well.
    this.raw = range.trim().replace(SPACE_CHARACTERS, ' ')

    // First, split on ||
    this.set = this.raw
      .split('||')
      // map the range to a 2d array of comparators
      .map(r => this.parseRange(r.trim()))
      // throw out any comparator lists that are empty
      // this generally means that it was not a valid range, which is allowed
      // in loose mode, but will still throw if the WHOLE range is invalid.
      .filter(c => c.length)

    if (!this.set.length) {
      throw new TypeError(`Invalid SemVer Range: ${this.raw}`)
    }

    // if we have any that are not the null set, throw out null sets.
    if (this.set.length > 1) {
      // keep the first one, in case they're all null sets
      const first = this.set[0]
      this.set = this.set.filter(c => !isNullSet(c[0]))
      if (this.set.length === 0) {
        this.set = [first]
      } else if (this.set.length > 1) {
        // if we have any that are *, then the range is just *
        for (const c of this.set) {
          if (c.length === 1 && isAny(c[0])) {
            this.set = [c]
            break
          }
        }
      }
    }

    this.formatted = undefined
  }

  get range () {
    if (this.formatted === undefined) {
      this.formatted = ''
      for (let i = 0; i < this.set.length; i++) {
        if (i > 0) {
          this.formatted += '||'
        }
        const comps = this.set[i]
        for (let k = 0; k < comps.length; k++) {
          if (k > 0) {
            this.formatted += ' '
          }
          this.formatted += comps[k].toString().trim()
        }
      }
    }
    return this.formatted
  }

  format () {
    return this.range
  }

  toString () {
    return this.range
  }

  parseRange (range) {
    // strip build metadata so it can't bleed into the version
    range = range.replace(BUILDSTRIPRE, '')

    // memoize range parsing for performance.
    // this is a very hot path, and fully deterministic.
    const memoOpts =
      (this.options.includePrerelease && FLAG_INCLUDE_PRERELEASE) |
      (this.options.loose && FLAG_LOOSE)
    const memoKey = memoOpts + ':' + range
    const cached = cache.get(memoKey)
    if (cached) {
      return cached
    }

    const loose = this.options.loose
    // `1.2.3 - 1.2.4` => `>=1.2.3 <=1.2.4`
    const hr = loose ? re[t.HYPHENRANGELOOSE] : re[t.HYPHENRANGE]
    range = range.replace(hr, hyphenReplace(this.options.includePrerelease))
    debug('hyphen replace', range)

    // `> 1.2.3 < 1.2.5` => `>1.2.3 <1.2.5`
    range = trimComparatorWhitespace(range)
    debug('comparator trim', range)

    // `~ 1.2.3` => `~1.2.3`
    range = range.replace(re[t.TILDETRIM], tildeTrimReplace)
    debug('tilde trim', range)

    // `^ 1.2.3` => `^1.2.3`
    range = range.replace(re[t.CARETTRIM], caretTrimReplace)
    debug('caret trim', range)

    // At this point, the range is completely trimmed and
    // ready to be split into comparators.

    let rangeList = range
      .split(' ')
      .map(comp => parseComparator(comp, this.options))
      .join(' ')
      .split(/\s+/)
      // >=0.0.0 is equivalent to *
      .map(comp => replaceGTE0(comp, this.options))

    if (loose) {
      // in loose mode, throw out any that are not valid comparators
      rangeList = rangeList.filter(comp => {
        debug('loose invalid filter', comp, this.options)
        return !!comp.match(re[t.COMPARATORLOOSE])
      })
    }
    debug('range list', rangeList)

    // if any comparators are the null set, then replace with JUST null set
    // if more than one comparator, remove any * comparators
    // also, don't include the same comparator more than once
    const rangeMap = new Map()
    const comparators = rangeList.map(comp => new Comparator(comp, this.options))
    for (const comp of comparators) {
      if (isNullSet(comp)) {
        return [comp]
      }
      rangeMap.set(comp.value, comp)
    }
    if (rangeMap.size > 1 && rangeMap.has('')) {
      rangeMap.delete('')
    }

    const result = [...rangeMap.values()]
    cache.set(memoKey, result)
    return result
  }

  intersects (range, options) {
    if (!(range instanceof Range)) {
      throw new TypeError('a Range is required')
    }

    return this.set.some((thisComparators) => {
      return (
        isSatisfiable(thisComparators, options) &&
        range.set.some((rangeComparators) => {
          return (
            isSatisfiable(rangeComparators, options) &&
            thisComparators.every((thisComparator) => {
              return rangeComparators.every((rangeComparator) => {
                return thisComparator.intersects(rangeComparator, options)
              })
            })
          )
        })
      )
    })
  }

  // if ANY of the sets match ALL of its comparators, then pass
  test (version) {
    if (!version) {
      return false
    }

    if (typeof version === 'string') {
      try {
        version = new SemVer(version, this.options)
      } catch (er) {
        return false
      }
    }

    for (let i = 0; i < this.set.length; i++) {
      if (testSet(this.set[i], version, this.options)) {
        return true
      }
    }
    return false
  }
}

module.exports = Range

const LRU = __nccwpck_require__(1383)
const cache = new LRU()

const parseOptions = __nccwpck_require__(356)
const Comparator = __nccwpck_require__(9379)
const debug = __nccwpck_require__(1159)
const SemVer = __nccwpck_require__(7163)
const trimComparatorWhitespace = __nccwpck_require__(9737)
const {
  safeRe: re,
  src,
  t,
  tildeTrimReplace,
  caretTrimReplace,
} = __nccwpck_require__(5471)
const { FLAG_INCLUDE_PRERELEASE, FLAG_LOOSE } = __nccwpck_require__(5101)

// unbounded global build-metadata stripper used by parseRange
const BUILDSTRIPRE = new RegExp(src[t.BUILD], 'g')

const isNullSet = c => c.value === '<0.0.0-0'
const isAny = c => c.value === ''

// take a set of comparators and determine whether there
// exists a version which can satisfy it
const isSatisfiable = (comparators, options) => {
  let result = true
  const remainingComparators = comparators.slice()
  let testComparator = remainingComparators.pop()

  while (result && remainingComparators.length) {
    result = remainingComparators.every((otherComparator) => {
      return testComparator.intersects(otherComparator, options)
    })

    testComparator = remainingComparators.pop()
  }

  return result
}

// comprised of xranges, tildes, stars, and gtlt's at this point.
// already replaced the hyphen ranges
// turn into a set of JUST comparators.
const parseComparator = (comp, options) => {
  comp = comp.replace(re[t.BUILD], '')
  debug('comp', comp, options)
  comp = replaceCarets(comp, options)
  debug('caret', comp)
  comp = replaceTildes(comp, options)
  debug('tildes', comp)
  comp = replaceXRanges(comp, options)
  debug('xrange', comp)
  comp = replaceStars(comp, options)
  debug('stars', comp)
  return comp
}

const isX = id => !id || id.toLowerCase() === 'x' || id === '*'

const invalidXRangeOrder = (M, m, p) => (
  (isX(M) && !isX(m)) ||
  (isX(m) && p && !isX(p))
)

// ~, ~> --> * (any, kinda silly)
// ~2, ~2.x, ~2.x.x, ~>2, ~>2.x ~>2.x.x --> >=2.0.0 <3.0.0-0
// ~2.0, ~2.0.x, ~>2.0, ~>2.0.x --> >=2.0.0 <2.1.0-0
// ~1.2, ~1.2.x, ~>1.2, ~>1.2.x --> >=1.2.0 <1.3.0-0
// ~1.2.3, ~>1.2.3 --> >=1.2.3 <1.3.0-0
// ~1.2.0, ~>1.2.0 --> >=1.2.0 <1.3.0-0
// ~0.0.1 --> >=0.0.1 <0.1.0-0
const replaceTildes = (comp, options) => {
  return comp
    .trim()
    .split(/\s+/)
    .map((c) => replaceTilde(c, options))
    .join(' ')
}

const replaceTilde = (comp, options) => {
  const r = options.loose ? re[t.TILDELOOSE] : re[t.TILDE]
  // if we're including prereleases in the match, then the lower bound is
  // -0, the lowest possible prerelease value, just like x-ranges and carets.
  // this keeps `~1.2` equivalent to the `1.2.x` x-range it's documented as.
  const z = options.includePrerelease ? '-0' : ''
  return comp.replace(r, (_, M, m, p, pr) => {
    debug('tilde', comp, _, M, m, p, pr)
    let ret

    if (isX(M)) {
      ret = ''
    } else if (isX(m)) {
      ret = `>=${M}.0.0${z} <${+M + 1}.0.0-0`
    } else if (isX(p)) {
      // ~1.2 == >=1.2.0 <1.3.0-0
      ret = `>=${M}.${m}.0${z} <${M}.${+m + 1}.0-0`
    } else if (pr) {
      debug('replaceTilde pr', pr)
      ret = `>=${M}.${m}.${p}-${pr
      } <${M}.${+m + 1}.0-0`
    } else {
      // ~1.2.3 == >=1.2.3 <1.3.0-0
      ret = `>=${M}.${m}.${p
      } <${M}.${+m + 1}.0-0`
    }

    debug('tilde return', ret)
    return ret
  })
}

// ^ --> * (any, kinda silly)
// ^2, ^2.x, ^2.x.x --> >=2.0.0 <3.0.0-0
// ^2.0, ^2.0.x --> >=2.0.0 <3.0.0-0
// ^1.2, ^1.2.x --> >=1.2.0 <2.0.0-0
// ^1.2.3 --> >=1.2.3 <2.0.0-0
// ^1.2.0 --> >=1.2.0 <2.0.0-0
// ^0.0.1 --> >=0.0.1 <0.0.2-0
// ^0.1.0 --> >=0.1.0 <0.2.0-0
const replaceCarets = (comp, options) => {
  return comp
    .trim()
    .split(/\s+/)
    .map((c) => replaceCaret(c, options))
    .join(' ')
}

const replaceCaret = (comp, options) => {
  debug('caret', comp, options)
  const r = options.loose ? re[t.CARETLOOSE] : re[t.CARET]
  const z = options.includePrerelease ? '-0' : ''
  return comp.replace(r, (_, M, m, p, pr) => {
    debug('caret', comp, _, M, m, p, pr)
    let ret

    if (isX(M)) {
      ret = ''
    } else if (isX(m)) {
      ret = `>=${M}.0.0${z} <${+M + 1}.0.0-0`
    } else if (isX(p)) {
      if (M === '0') {
        ret = `>=${M}.${m}.0${z} <${M}.${+m + 1}.0-0`
      } else {
        ret = `>=${M}.${m}.0${z} <${+M + 1}.0.0-0`
      }
    } else if (pr) {
      debug('replaceCaret pr', pr)
      if (M === '0') {
        if (m === '0') {
          ret = `>=${M}.${m}.${p}-${pr
          } <${M}.${m}.${+p + 1}-0`
        } else {
          ret = `>=${M}.${m}.${p}-${pr
          } <${M}.${+m + 1}.0-0`
        }
      } else {
        ret = `>=${M}.${m}.${p}-${pr
        } <${+M + 1}.0.0-0`
      }
    } else {
      debug('no pr')
      if (M === '0') {
        if (m === '0') {
          ret = `>=${M}.${m}.${p
          } <${M}.${m}.${+p + 1}-0`
        } else {
          ret = `>=${M}.${m}.${p
          } <${M}.${+m + 1}.0-0`
        }
      } else {
        ret = `>=${M}.${m}.${p
        } <${+M + 1}.0.0-0`
      }
    }

    debug('caret return', ret)
    return ret
  })
}

const replaceXRanges = (comp, options) => {
  debug('replaceXRanges', comp, options)
  return comp
    .split(/\s+/)
    .map((c) => replaceXRange(c, options))
    .join(' ')
}

const replaceXRange = (comp, options) => {
  comp = comp.trim()
  const r = options.loose ? re[t.XRANGELOOSE] : re[t.XRANGE]
  return comp.replace(r, (ret, gtlt, M, m, p, pr) => {
    debug('xRange', comp, ret, gtlt, M, m, p, pr)
    if (invalidXRangeOrder(M, m, p)) {
      return comp
    }

    const xM = isX(M)
    const xm = xM || isX(m)
    const xp = xm || isX(p)
    const anyX = xp

    if (gtlt === '=' && anyX) {
      gtlt = ''
    }

    // if we're including prereleases in the match, then we need
    // to fix this to -0, the lowest possible prerelease value
    pr = options.includePrerelease ? '-0' : ''

    if (xM) {
      if (gtlt === '>' || gtlt === '<') {
        // nothing is allowed
        ret = '<0.0.0-0'
      } else {
        // nothing is forbidden
        ret = '*'
      }
    } else if (gtlt && anyX) {
      // we know patch is an x, because we have any x at all.
      // replace X with 0
      if (xm) {
        m = 0
      }
      p = 0

      if (gtlt === '>') {
        // >1 => >=2.0.0
        // >1.2 => >=1.3.0
        gtlt = '>='
        if (xm) {
          M = +M + 1
          m = 0
          p = 0
        } else {
          m = +m + 1
          p = 0
        }
      } else if (gtlt === '<=') {
        // <=0.7.x is actually <0.8.0, since any 0.7.x should
        // pass.  Similarly, <=7.x is actually <8.0.0, etc.
        gtlt = '<'
        if (xm) {
          M = +M + 1
        } else {
          m = +m + 1
        }
      }

      if (gtlt === '<') {
        pr = '-0'
      }

      ret = `${gtlt + M}.${m}.${p}${pr}`
    } else if (xm) {
      ret = `>=${M}.0.0${pr} <${+M + 1}.0.0-0`
    } else if (xp) {
      ret = `>=${M}.${m}.0${pr
      } <${M}.${+m + 1}.0-0`
    }

    debug('xRange return', ret)

    return ret
  })
}

// Because * is AND-ed with everything else in the comparator,
// and '' means "any version", just remove the *s entirely.
const replaceStars = (comp, options) => {
  debug('replaceStars', comp, options)
  // Looseness is ignored here.  star is always as loose as it gets!
  return comp
    .trim()
    .replace(re[t.STAR], '')
}

const replaceGTE0 = (comp, options) => {
  debug('replaceGTE0', comp, options)
  return comp
    .trim()
    .replace(re[options.includePrerelease ? t.GTE0PRE : t.GTE0], '')
}

// This function is passed to string.replace(re[t.HYPHENRANGE])
// M, m, patch, prerelease, build
// 1.2 - 3.4.5 => >=1.2.0 <=3.4.5
// 1.2.3 - 3.4 => >=1.2.0 <3.5.0-0 Any 3.4.x will do
// 1.2 - 3.4 => >=1.2.0 <3.5.0-0
// TODO build?
const hyphenReplace = incPr => ($0,
  from, fM, fm, fp, fpr, fb,
  to, tM, tm, tp, tpr) => {
  if (isX(fM)) {
    from = ''
  } else if (isX(fm)) {
    from = `>=${fM}.0.0${incPr ? '-0' : ''}`
  } else if (isX(fp)) {
    from = `>=${fM}.${fm}.0${incPr ? '-0' : ''}`
  } else if (fpr) {
    from = `>=${from}`
  } else {
    from = `>=${from}${incPr ? '-0' : ''}`
  }

  if (isX(tM)) {
    to = ''
  } else if (isX(tm)) {
    to = `<${+tM + 1}.0.0-0`
  } else if (isX(tp)) {
    to = `<${tM}.${+tm + 1}.0-0`
  } else if (tpr) {
    to = `<=${tM}.${tm}.${tp}-${tpr}`
  } else if (incPr) {
    to = `<${tM}.${tm}.${+tp + 1}-0`
  } else {
    to = `<=${to}`
  }

  return `${from} ${to}`.trim()
}

const testSet = (set, version, options) => {
  for (let i = 0; i < set.length; i++) {
    if (!set[i].test(version)) {
      return false
    }
  }

  if (version.prerelease.length && !options.includePrerelease) {
    // Find the set of versions that are allowed to have prereleases
    // For example, ^1.2.3-pr.1 desugars to >=1.2.3-pr.1 <2.0.0
    // That should allow `1.2.3-pr.2` to pass.
    // However, `1.2.4-alpha.notready` should NOT be allowed,
    // even though it's within the range set by the comparators.
    for (let i = 0; i < set.length; i++) {
      debug(set[i].semver)
      if (set[i].semver === Comparator.ANY) {
        continue
      }

      if (set[i].semver.prerelease.length > 0) {
        const allowed = set[i].semver
        if (allowed.major === version.major &&
            allowed.minor === version.minor &&
            allowed.patch === version.patch) {
          return true
        }
      }
    }

    // Version has a -pre, but it's not one of the ones we like.
    return false
  }

  return true
}


/***/ }),

/***/ 7163:
/***/ (function(module, __unused_webpack_exports, __nccwpck_require__) {



const debug = __nccwpck_require__(1159)
const { MAX_LENGTH, MAX_SAFE_INTEGER } = __nccwpck_require__(5101)
const { safeRe: re, t } = __nccwpck_require__(5471)

const parseOptions = __nccwpck_require__(356)
const { compareIdentifiers } = __nccwpck_require__(3348)

const isPrereleaseIdentifier = (prerelease, identifier) => {
  const identifiers = identifier.split('.')
  if (identifiers.length > prerelease.length) {
    return false
  }

  for (let i = 0; i < identifiers.length; i++) {
    if (compareIdentifiers(prerelease[i], identifiers[i]) !== 0) {
      return false
    }
  }

  return true
}

class SemVer {
  constructor (version, options) {
    options = parseOptions(options)

    if (version instanceof SemVer) {
      if (version.loose === !!options.loose &&
        version.includePrerelease === !!options.includePrerelease) {
        return version
      } else {
        version = version.version
      }
    } else if (typeof version !== 'string') {
      throw new TypeError(`Invalid version. Must be a string. Got type "${typeof version}".`)
    }

    if (version.length > MAX_LENGTH) {
      throw new TypeError(
        `version is longer than ${MAX_LENGTH} characters`
      )
    }

    debug('SemVer', version, options)
    this.options = options
    this.loose = !!options.loose
    // this isn't actually relevant for versions, but keep it so that we
    // don't run into trouble passing this.options around.
    this.includePrerelease = !!options.includePrerelease

    const m = version.trim().match(options.loose ? re[t.LOOSE] : re[t.FULL])

    if (!m) {
      throw new TypeError(`Invalid Version: ${version}`)
    }

    this.raw = version

    // these are actually numbers
    this.major = +m[1]
    this.minor = +m[2]
    this.patch = +m[3]

    if (this.major > MAX_SAFE_INTEGER || this.major < 0) {
      throw new TypeError('Invalid major version')
    }

    if (this.minor > MAX_SAFE_INTEGER || this.minor < 0) {
      throw new TypeError('Invalid minor version')
    }

    if (this.patch > MAX_SAFE_INTEGER || this.patch < 0) {
      throw new TypeError('Invalid patch version')
    }

    // numberify any prerelease numeric ids
    if (!m[4]) {
      this.prerelease = []
    } else {
      this.prerelease = m[4].split('.').map((id) => {
        if (/^[0-9]+$/.test(id)) {
          const num = +id
          if (num >= 0 && num < MAX_SAFE_INTEGER) {
            return num
          }
        }
        return id
      })
    }

    this.build = m[5] ? m[5].split('.') : []
    this.format()
  }

  format () {
    this.version = `${this.major}.${this.minor}.${this.patch}`
    if (this.prerelease.length) {
      this.version += `-${this.prerelease.join('.')}`
    }
    return this.version
  }

  toString () {
    return this.version
  }

  compare (other) {
    debug('SemVer.compare', this.version, this.options, other)
    if (!(other instanceof SemVer)) {
      if (typeof other === 'string' && other === this.version) {
        return 0
      }
      other = new SemVer(other, this.options)
    }

    if (other.version === this.version) {
      return 0
    }

    return this.compareMain(other) || this.comparePre(other)
  }

  compareMain (other) {
    if (!(other instanceof SemVer)) {
      other = new SemVer(other, this.options)
    }

    if (this.major < other.major) {
      return -1
    }
    if (this.major > other.major) {
      return 1
    }
    if (this.minor < other.minor) {
      return -1
    }
    if (this.minor > other.minor) {
      return 1
    }
    if (this.patch < other.patch) {
      return -1
    }
    if (this.patch > other.patch) {
      return 1
    }
    return 0
  }

  comparePre (other) {
    if (!(other instanceof SemVer)) {
      other = new SemVer(other, this.options)
    }

    // NOT having a prerelease is > having one
    if (this.prerelease.length && !other.prerelease.length) {
      return -1
    } else if (!this.prerelease.length && other.prerelease.length) {
      return 1
    } else if (!this.prerelease.length && !other.prerelease.length) {
      return 0
    }

    let i = 0
    do {
      const a = this.prerelease[i]
      const b = other.prerelease[i]
      debug('prerelease compare', i, a, b)
      if (a === undefined && b === undefined) {
        return 0
      } else if (b === undefined) {
        return 1
      } else if (a === undefined) {
        return -1
      } else if (a === b) {
        continue
      } else {
        return compareIdentifiers(a, b)
      }
    } while (++i)
  }

  compareBuild (other) {
    if (!(other instanceof SemVer)) {
      other = new SemVer(other, this.options)
    }

    let i = 0
    do {
      const a = this.build[i]
      const b = other.build[i]
      debug('build compare', i, a, b)
      if (a === undefined && b === undefined) {
        return 0
      } else if (b === undefined) {
        return 1
      } else if (a === undefined) {
        return -1
      } else if (a === b) {
        continue
      } else {
        return compareIdentifiers(a, b)
      }
    } while (++i)
  }

  // preminor will bump the version up to the next minor release, and immediately
  // down to pre-release. premajor and prepatch work the same way.
  inc (release, identifier, identifierBase) {
    if (release.startsWith('pre')) {
      if (!identifier && identifierBase === false) {
        throw new Error('invalid increment argument: identifier is empty')
      }
      // Avoid an invalid semver results
      if (identifier) {
        const match = `-${identifier}`.match(this.options.loose ? re[t.PRERELEASELOOSE] : re[t.PRERELEASE])
        if (!match || match[1] !== identifier) {
          throw new Error(`invalid identifier: ${identifier}`)
        }
      }
    }

    switch (release) {
      case 'premajor':
        this.prerelease.length = 0
        this.patch = 0
        this.minor = 0
        this.major++
        this.inc('pre', identifier, identifierBase)
        break
      case 'preminor':
        this.prerelease.length = 0
        this.patch = 0
        this.minor++
        this.inc('pre', identifier, identifierBase)
        break
      case 'prepatch':
        // If this is already a prerelease, it will bump to the next version
        // drop any prereleases that might already exist, since they are not
        // relevant at this point.
        this.prerelease.length = 0
        this.inc('patch', identifier, identifierBase)
        this.inc('pre', identifier, identifierBase)
        break
      // If the input is a non-prerelease version, this acts the same as
      // prepatch.
      case 'prerelease':
        if (this.prerelease.length === 0) {
          this.inc('patch', identifier, identifierBase)
        }
        this.inc('pre', identifier, identifierBase)
        break
      case 'release':
        if (this.prerelease.length === 0) {
          throw new Error(`version ${this.raw} is not a prerelease`)
        }
        this.prerelease.length = 0
        break

      case 'major':
        // If this is a pre-major version, bump up to the same major version.
        // Otherwise increment major.
        // 1.0.0-5 bumps to 1.0.0
        // 1.1.0 bumps to 2.0.0
        if (
          this.minor !== 0 ||
          this.patch !== 0 ||
          this.prerelease.length === 0
        ) {
          this.major++
        }
        this.minor = 0
        this.patch = 0
        this.prerelease = []
        break
      case 'minor':
        // If this is a pre-minor version, bump up to the same minor version.
        // Otherwise increment minor.
        // 1.2.0-5 bumps to 1.2.0
        // 1.2.1 bumps to 1.3.0
        if (this.patch !== 0 || this.prerelease.length === 0) {
          this.minor++
        }
        this.patch = 0
        this.prerelease = []
        break
      case 'patch':
        // If this is not a pre-release version, it will increment the patch.
        // If it is a pre-release it will bump up to the same patch version.
        // 1.2.0-5 patches to 1.2.0
        // 1.2.0 patches to 1.2.1
        if (this.prerelease.length === 0) {
          this.patch++
        }
        this.prerelease = []
        break
      // This probably shouldn't be used publicly.
      // 1.0.0 'pre' would become 1.0.0-0 which is the wrong direction.
      case 'pre': {
        const base = Number(identifierBase) ? 1 : 0

        if (this.prerelease.length === 0) {
          this.prerelease = [base]
        } else {
          let i = this.prerelease.length
          while (--i >= 0) {
            if (typeof this.prerelease[i] === 'number') {
              this.prerelease[i]++
              i = -2
            }
          }
          if (i === -1) {
            // didn't increment anything
            if (identifier === this.prerelease.join('.') && identifierBase === false) {
              throw new Error('invalid increment argument: identifier already exists')
            }
            this.prerelease.push(base)
          }
        }
        if (identifier) {
          // 1.2.0-beta.1 bumps to 1.2.0-beta.2,
          // 1.2.0-beta.fooblz or 1.2.0-beta bumps to 1.2.0-beta.0
          let prerelease = [identifier, base]
          if (identifierBase === false) {
            prerelease = [identifier]
          }
          if (isPrereleaseIdentifier(this.prerelease, identifier)) {
            const prereleaseBase = this.prerelease[identifier.split('.').length]
            if (isNaN(prereleaseBase)) {
              this.prerelease = prerelease
            }
          } else {
            this.prerelease = prerelease
          }
        }
        break
      }
      default:
        throw new Error(`invalid increment argument: ${release}`)
    }
    this.raw = this.format()
    if (this.build.length) {
      this.raw += `+${this.build.join('.')}`
    }
    return this
  }
}

module.exports = SemVer


/***/ }),

/***/ 8646:
/***/ (function(module, __unused_webpack_exports, __nccwpck_require__) {



const eq = __nccwpck_require__(5082)
const neq = __nccwpck_require__(4974)
const gt = __nccwpck_require__(6599)
const gte = __nccwpck_require__(1236)
const lt = __nccwpck_require__(3872)
const lte = __nccwpck_require__(6717)

const cmp = (a, op, b, loose) => {
  switch (op) {
    case '===':
      if (typeof a === 'object') {
        a = a.version
      }
      if (typeof b === 'object') {
        b = b.version
      }
      return a === b

    case '!==':
      if (typeof a === 'object') {
        a = a.version
      }
      if (typeof b === 'object') {
        b = b.version
      }
      return a !== b

    case '':
    case '=':
    case '==':
      return eq(a, b, loose)

    case '!=':
      return neq(a, b, loose)

    case '>':
      return gt(a, b, loose)

    case '>=':
      return gte(a, b, loose)

    case '<':
      return lt(a, b, loose)

    case '<=':
      return lte(a, b, loose)

    default:
      throw new TypeError(`Invalid operator: ${op}`)
  }
}
module.exports = cmp


/***/ }),

/***/ 8469:
/***/ (function(module, __unused_webpack_exports, __nccwpck_require__) {



const SemVer = __nccwpck_require__(7163)
const compare = (a, b, loose) =>
  new SemVer(a, loose).compare(new SemVer(b, loose))

module.exports = compare


/***/ }),

/***/ 5082:
/***/ (function(module, __unused_webpack_exports, __nccwpck_require__) {



const compare = __nccwpck_require__(8469)
const eq = (a, b, loose) => compare(a, b, loose) === 0
module.exports = eq


/***/ }),

/***/ 6599:
/***/ (function(module, __unused_webpack_exports, __nccwpck_require__) {



const compare = __nccwpck_require__(8469)
const gt = (a, b, loose) => compare(a, b, loose) > 0
module.exports = gt


/***/ }),

/***/ 1236:
/***/ (function(module, __unused_webpack_exports, __nccwpck_require__) {



const compare = __nccwpck_require__(8469)
const gte = (a, b, loose) => compare(a, b, loose) >= 0
module.exports = gte


/***/ }),

/***/ 3872:
/***/ (function(module, __unused_webpack_exports, __nccwpck_require__) {



const compare = __nccwpck_require__(8469)
const lt = (a, b, loose) => compare(a, b, loose) < 0
module.exports = lt


/***/ }),

/***/ 6717:
/***/ (function(module, __unused_webpack_exports, __nccwpck_require__) {



const compare = __nccwpck_require__(8469)
const lte = (a, b, loose) => compare(a, b, loose) <= 0
module.exports = lte


/***/ }),

/***/ 4974:
/***/ (function(module, __unused_webpack_exports, __nccwpck_require__) {



const compare = __nccwpck_require__(8469)
const neq = (a, b, loose) => compare(a, b, loose) !== 0
module.exports = neq


/***/ }),

/***/ 6353:
/***/ (function(module, __unused_webpack_exports, __nccwpck_require__) {



const SemVer = __nccwpck_require__(7163)
const parse = (version, options, throwErrors = false) => {
  if (version instanceof SemVer) {
    return version
  }
  try {
    return new SemVer(version, options)
  } catch (er) {
    if (!throwErrors) {
      return null
    }
    throw er
  }
}

module.exports = parse


/***/ }),

/***/ 8011:
/***/ (function(module, __unused_webpack_exports, __nccwpck_require__) {



const Range = __nccwpck_require__(6782)
const satisfies = (version, range, options) => {
  try {
    range = new Range(range, options)
  } catch (er) {
    return false
  }
  return range.test(version)
}
module.exports = satisfies


/***/ }),

/***/ 5101:
/***/ (function(module) {



// Note: this is the semver.org version of the spec that it implements
// Not necessarily the package version of this code.
const SEMVER_SPEC_VERSION = '2.0.0'

const MAX_LENGTH = 256
const MAX_SAFE_INTEGER = Number.MAX_SAFE_INTEGER ||
/* istanbul ignore next */ 9007199254740991

// Max safe segment length for coercion.
const MAX_SAFE_COMPONENT_LENGTH = 16

// Max safe length for a build identifier. The max length minus 6 characters for
// the shortest version with a build 0.0.0+BUILD.
const MAX_SAFE_BUILD_LENGTH = MAX_LENGTH - 6

// ECMAScript whitespace and line terminators matched by \s.
const WHITESPACE_CHARACTERS = [
  '\t',
  '\n',
  '\v',
  '\f',
  '\r',
  ' ',
  '\u00a0',
  '\u1680',
  '\u2000',
  '\u2001',
  '\u2002',
  '\u2003',
  '\u2004',
  '\u2005',
  '\u2006',
  '\u2007',
  '\u2008',
  '\u2009',
  '\u200a',
  '\u2028',
  '\u2029',
  '\u202f',
  '\u205f',
  '\u3000',
  '\ufeff',
]

const RELEASE_TYPES = [
  'major',
  'premajor',
  'minor',
  'preminor',
  'patch',
  'prepatch',
  'prerelease',
]

module.exports = {
  MAX_LENGTH,
  MAX_SAFE_COMPONENT_LENGTH,
  MAX_SAFE_BUILD_LENGTH,
  MAX_SAFE_INTEGER,
  WHITESPACE_CHARACTERS,
  RELEASE_TYPES,
  SEMVER_SPEC_VERSION,
  FLAG_INCLUDE_PRERELEASE: 0b001,
  FLAG_LOOSE: 0b010,
}


/***/ }),

/***/ 1159:
/***/ (function(module) {



const debug = (
  typeof process === 'object' &&
  process.env &&
  process.env.NODE_DEBUG &&
  /\bsemver\b/i.test(process.env.NODE_DEBUG)
) ? (...args) => console.error('SEMVER', ...args)
  : () => {}

module.exports = debug


/***/ }),

/***/ 3348:
/***/ (function(module) {



const numeric = /^[0-9]+$/
const compareIdentifiers = (a, b) => {
  if (typeof a === 'number' && typeof b === 'number') {
    return a === b ? 0 : a < b ? -1 : 1
  }

  const anum = numeric.test(a)
  const bnum = numeric.test(b)

  if (anum && bnum) {
    a = +a
    b = +b
  }

  return a === b ? 0
    : (anum && !bnum) ? -1
    : (bnum && !anum) ? 1
    : a < b ? -1
    : 1
}

const rcompareIdentifiers = (a, b) => compareIdentifiers(b, a)

module.exports = {
  compareIdentifiers,
  rcompareIdentifiers,
}


/***/ }),

/***/ 1383:
/***/ (function(module) {



class LRUCache {
  constructor () {
    this.max = 1000
    this.map = new Map()
  }

  get (key) {
    const value = this.map.get(key)
    if (value === undefined) {
      return undefined
    } else {
      // Remove the key from the map and add it to the end
      this.map.delete(key)
      this.map.set(key, value)
      return value
    }
  }

  delete (key) {
    return this.map.delete(key)
  }

  set (key, value) {
    const deleted = this.delete(key)

    if (!deleted && value !== undefined) {
      // If cache is full, delete the least recently used item
      if (this.map.size >= this.max) {
        const firstKey = this.map.keys().next().value
        this.delete(firstKey)
      }

      this.map.set(key, value)
    }

    return this
  }
}

module.exports = LRUCache


/***/ }),

/***/ 356:
/***/ (function(module) {



// parse out just the options we care about
const looseOption = Object.freeze({ loose: true })
const emptyOpts = Object.freeze({ })
const parseOptions = options => {
  if (!options) {
    return emptyOpts
  }

  if (typeof options !== 'object') {
    return looseOption
  }

  return options
}
module.exports = parseOptions


/***/ }),

/***/ 5471:
/***/ (function(module, exports, __nccwpck_require__) {



const {
  MAX_SAFE_COMPONENT_LENGTH,
  MAX_SAFE_BUILD_LENGTH,
  MAX_LENGTH,
} = __nccwpck_require__(5101)
const debug = __nccwpck_require__(1159)
exports = module.exports = {}

// The actual regexps go on exports.re
const re = exports.re = []
const safeRe = exports.safeRe = []
const src = exports.src = []
const safeSrc = exports.safeSrc = []
const t = exports.t = {}
let R = 0

const LETTERDASHNUMBER = '[a-zA-Z0-9-]'

// Replace some greedy regex tokens to prevent regex dos issues. These regex are
// used internally via the safeRe object since all inputs in this library get
// normalized first to trim and collapse all extra whitespace. The original
// regexes are exported for userland consumption and lower level usage. A
// future breaking change could export the safer regex only with a note that
// all input should have extra whitespace removed.
const safeRegexReplacements = [
  ['\\s', 1],
  ['\\d', MAX_LENGTH],
  [LETTERDASHNUMBER, MAX_SAFE_BUILD_LENGTH],
]

const makeSafeRegex = (value) => {
  for (const [token, max] of safeRegexReplacements) {
    value = value
      .split(`${token}*`).join(`${token}{0,${max}}`)
      .split(`${token}+`).join(`${token}{1,${max}}`)
  }
  return value
}

const createToken = (name, value, isGlobal) => {
  const safe = makeSafeRegex(value)
  const index = R++
  debug(name, index, value)
  t[name] = index
  src[index] = value
  safeSrc[index] = safe
  re[index] = new RegExp(value, isGlobal ? 'g' : undefined)
  safeRe[index] = new RegExp(safe, isGlobal ? 'g' : undefined)
}

// The following Regular Expressions can be used for tokenizing,
// validating, and parsing SemVer version strings.

// ## Numeric Identifier
// A single `0`, or a non-zero digit followed by zero or more digits.

createToken('NUMERICIDENTIFIER', '0|[1-9]\\d*')
createToken('NUMERICIDENTIFIERLOOSE', '\\d+')

// ## Non-numeric Identifier
// Zero or more digits, followed by a letter or hyphen, and then zero or
// more letters, digits, or hyphens.

createToken('NONNUMERICIDENTIFIER', `\\d*[a-zA-Z-]${LETTERDASHNUMBER}*`)

// ## Main Version
// Three dot-separated numeric identifiers.

createToken('MAINVERSION', `(${src[t.NUMERICIDENTIFIER]})\\.` +
                   `(${src[t.NUMERICIDENTIFIER]})\\.` +
                   `(${src[t.NUMERICIDENTIFIER]})`)

createToken('MAINVERSIONLOOSE', `(${src[t.NUMERICIDENTIFIERLOOSE]})\\.` +
                        `(${src[t.NUMERICIDENTIFIERLOOSE]})\\.` +
                        `(${src[t.NUMERICIDENTIFIERLOOSE]})`)

// ## Pre-release Version Identifier
// A numeric identifier, or a non-numeric identifier.
// Non-numeric identifiers include numeric identifiers but can be longer.
// Therefore non-numeric identifiers must go first.

createToken('PRERELEASEIDENTIFIER', `(?:${src[t.NONNUMERICIDENTIFIER]
}|${src[t.NUMERICIDENTIFIER]})`)

createToken('PRERELEASEIDENTIFIERLOOSE', `(?:${src[t.NONNUMERICIDENTIFIER]
}|${src[t.NUMERICIDENTIFIERLOOSE]})`)

// ## Pre-release Version
// Hyphen, followed by one or more dot-separated pre-release version
// identifiers.

createToken('PRERELEASE', `(?:-(${src[t.PRERELEASEIDENTIFIER]
}(?:\\.${src[t.PRERELEASEIDENTIFIER]})*))`)

createToken('PRERELEASELOOSE', `(?:-?(${src[t.PRERELEASEIDENTIFIERLOOSE]
}(?:\\.${src[t.PRERELEASEIDENTIFIERLOOSE]})*))`)

// ## Build Metadata Identifier
// Any combination of digits, letters, or hyphens.

createToken('BUILDIDENTIFIER', `${LETTERDASHNUMBER}+`)

// ## Build Metadata
// Plus sign, followed by one or more period-separated build metadata
// identifiers.

createToken('BUILD', `(?:\\+(${src[t.BUILDIDENTIFIER]
}(?:\\.${src[t.BUILDIDENTIFIER]})*))`)

// ## Full Version String
// A main version, followed optionally by a pre-release version and
// build metadata.

// Note that the only major, minor, patch, and pre-release sections of
// the version string are capturing groups.  The build metadata is not a
// capturing group, because it should not ever be used in version
// comparison.

createToken('FULLPLAIN', `v?${src[t.MAINVERSION]
}${src[t.PRERELEASE]}?${
  src[t.BUILD]}?`)

createToken('FULL', `^${src[t.FULLPLAIN]}$`)

// like full, but allows v1.2.3 and =1.2.3, which people do sometimes.
// also, 1.0.0alpha1 (prerelease without the hyphen) which is pretty
// common in the npm registry.
createToken('LOOSEPLAIN', `[v=\\s]*${src[t.MAINVERSIONLOOSE]
}${src[t.PRERELEASELOOSE]}?${
  src[t.BUILD]}?`)

createToken('LOOSE', `^${src[t.LOOSEPLAIN]}$`)

createToken('GTLT', '((?:<|>)?=?)')

// Something like "2.*" or "1.2.x".
// Note that "x.x" is a valid xRange identifier, meaning "any version"
// Only the first item is strictly required.
createToken('XRANGEIDENTIFIERLOOSE', `${src[t.NUMERICIDENTIFIERLOOSE]}|x|X|\\*`)
createToken('XRANGEIDENTIFIER', `${src[t.NUMERICIDENTIFIER]}|x|X|\\*`)

createToken('XRANGEPLAIN', `[v=\\s]*(${src[t.XRANGEIDENTIFIER]})` +
                   `(?:\\.(${src[t.XRANGEIDENTIFIER]})` +
                   `(?:\\.(${src[t.XRANGEIDENTIFIER]})` +
                   `(?:${src[t.PRERELEASE]})?${
                     src[t.BUILD]}?` +
                   `)?)?`)

createToken('XRANGEPLAINLOOSE', `[v=\\s]*(${src[t.XRANGEIDENTIFIERLOOSE]})` +
                        `(?:\\.(${src[t.XRANGEIDENTIFIERLOOSE]})` +
                        `(?:\\.(${src[t.XRANGEIDENTIFIERLOOSE]})` +
                        `(?:${src[t.PRERELEASELOOSE]})?${
                          src[t.BUILD]}?` +
                        `)?)?`)

createToken('XRANGE', `^${src[t.GTLT]}\\s*${src[t.XRANGEPLAIN]}$`)
createToken('XRANGELOOSE', `^${src[t.GTLT]}\\s*${src[t.XRANGEPLAINLOOSE]}$`)

// Coercion.
// Extract anything that could conceivably be a part of a valid semver
createToken('COERCEPLAIN', `${'(^|[^\\d])' +
              '(\\d{1,'}${MAX_SAFE_COMPONENT_LENGTH}})` +
              `(?:\\.(\\d{1,${MAX_SAFE_COMPONENT_LENGTH}}))?` +
              `(?:\\.(\\d{1,${MAX_SAFE_COMPONENT_LENGTH}}))?`)
createToken('COERCE', `${src[t.COERCEPLAIN]}(?:$|[^\\d])`)
createToken('COERCEFULL', src[t.COERCEPLAIN] +
              `(?:${src[t.PRERELEASE]})?` +
              `(?:${src[t.BUILD]})?` +
              `(?:$|[^\\d])`)
createToken('COERCERTL', src[t.COERCE], true)
createToken('COERCERTLFULL', src[t.COERCEFULL], true)

// Tilde ranges.
// Meaning is "reasonably at or greater than"
createToken('LONETILDE', '(?:~>?)')

createToken('TILDETRIM', `(\\s*)${src[t.LONETILDE]}\\s+`, true)
exports.tildeTrimReplace = '$1~'

createToken('TILDE', `^${src[t.LONETILDE]}${src[t.XRANGEPLAIN]}$`)
createToken('TILDELOOSE', `^${src[t.LONETILDE]}${src[t.XRANGEPLAINLOOSE]}$`)

// Caret ranges.
// Meaning is "at least and backwards compatible with"
createToken('LONECARET', '(?:\\^)')

createToken('CARETTRIM', `(\\s*)${src[t.LONECARET]}\\s+`, true)
exports.caretTrimReplace = '$1^'

createToken('CARET', `^${src[t.LONECARET]}${src[t.XRANGEPLAIN]}$`)
createToken('CARETLOOSE', `^${src[t.LONECARET]}${src[t.XRANGEPLAINLOOSE]}$`)

// A simple gt/lt/eq thing, or just "" to indicate "any version"
createToken('COMPARATORLOOSE', `^${src[t.GTLT]}\\s*(${src[t.LOOSEPLAIN]})$|^$`)
createToken('COMPARATOR', `^${src[t.GTLT]}\\s*(${src[t.FULLPLAIN]})$|^$`)

// An expression to strip any whitespace between the gtlt and the thing
// it modifies, so that `> 1.2.3` ==> `>1.2.3`
createToken('COMPARATORTRIM', `(\\s*)${src[t.GTLT]
}\\s*(${src[t.LOOSEPLAIN]}|${src[t.XRANGEPLAIN]})`, true)
exports.comparatorTrimReplace = '$1$2$3'

// Something like `1.2.3 - 1.2.4`
// Note that these all use the loose form, because they'll be
// checked against either the strict or loose comparator form
// later.
createToken('HYPHENRANGE', `^\\s*(${src[t.XRANGEPLAIN]})` +
                   `\\s+-\\s+` +
                   `(${src[t.XRANGEPLAIN]})` +
                   `\\s*$`)

createToken('HYPHENRANGELOOSE', `^\\s*(${src[t.XRANGEPLAINLOOSE]})` +
                        `\\s+-\\s+` +
                        `(${src[t.XRANGEPLAINLOOSE]})` +
                        `\\s*$`)

// Star ranges basically just allow anything at all.
createToken('STAR', '(<|>)?=?\\s*\\*')
// >=0.0.0 is like a star
createToken('GTE0', '^\\s*>=\\s*0\\.0\\.0\\s*$')
createToken('GTE0PRE', '^\\s*>=\\s*0\\.0\\.0-0\\s*$')


/***/ }),

/***/ 9737:
/***/ (function(module, __unused_webpack_exports, __nccwpck_require__) {

// @ts-check


// Reproduce safeRe[COMPARATORTRIM] replacement boundaries, not version
// validation. Each end-index finder returns an exclusive end, or its start
// on no match.
// Positions count from zero. An end of 3 means characters 0, 1, and 2 were read;
// range.slice(start, end) gives the matched text, not a converted number.
const {
  MAX_LENGTH,
  MAX_SAFE_BUILD_LENGTH,
  WHITESPACE_CHARACTERS,
} = __nccwpck_require__(5101)

/**
 * Remembers the last two rows of digits so their characters need not be reread.
 * Positions start at -1 until a row has been found.
 *
 * @typedef {object} DigitRunCache
 * @property {number} start The first character of the most recently found row.
 * @property {number} end The position after that row's last character.
 * @property {number} previousStart The first character of the previous row.
 * @property {number} previousEnd The position after the previous row.
 */

// One entry per UTF-16 code unit keeps membership checks constant-time.
const whitespace = new Uint8Array(0x10000)
for (const char of WHITESPACE_CHARACTERS) {
  whitespace[char.charCodeAt(0)] = 1
}

/**
 * Checks whether a character is whitespace, like a space, tab, or newline.
 * Looking past the end of the string returns false.
 *
 * @param {string|undefined} char One character, or undefined past the string's end.
 * @returns {boolean} Whether the character is whitespace.
 * @example isWhitespace(' ') // true
 * @example isWhitespace('1') // false
 */
const isWhitespace = char =>
  char !== undefined && whitespace[char.charCodeAt(0)] === 1

/**
 * Checks for v, =, or whitespace before the version number.
 * These are historical version prefixes, not range operators:
 * < and > are handled separately, as are tilde and caret ranges.
 *
 * @param {string|undefined} char One character to check.
 * @returns {boolean} Whether the character can belong to a version prefix.
 * @example isVersionPrefix('=') // true
 * @example isVersionPrefix('>') // false
 */
const isVersionPrefix = char =>
  char === 'v' ||
  char === '=' ||
  isWhitespace(char)

/**
 * Checks whether a character is one of the digits 0 through 9.
 *
 * @param {string|undefined} char One character to check.
 * @returns {boolean} Whether the character is an ASCII digit.
 * @example isDigit('7') // true
 * @example isDigit('.') // false
 */
const isDigit = char => char !== undefined && char >= '0' && char <= '9'

/**
 * Checks whether a character is an English letter, uppercase or lowercase.
 *
 * @param {string|undefined} char One character to check.
 * @returns {boolean} Whether the character is an ASCII letter.
 * @example isLetter('b') // true
 * @example isLetter('7') // false
 */
const isLetter = char =>
  char !== undefined && (
    (char >= 'a' && char <= 'z') ||
    (char >= 'A' && char <= 'Z')
  )

/**
 * Checks for a letter, digit, or hyphen: the characters allowed inside
 * prerelease and build names such as beta-1.
 *
 * @param {string|undefined} char One character to check.
 * @returns {boolean} Whether the character can be part of an identifier.
 * @example isIdentifierCharacter('-') // true
 * @example isIdentifierCharacter('.') // false; dots separate identifiers
 */
const isIdentifierCharacter = char => isDigit(char) || isLetter(char) || char === '-'

/**
 * Checks whether a version component can begin here: with a digit or
 * a wildcard such as x, X, or *.
 *
 * @param {string|undefined} char One character to check.
 * @returns {boolean} Whether a number or wildcard can start with this character.
 * @example isVersionStart('x') // true
 * @example isVersionStart('v') // false; v belongs to the prefix
 */
const isVersionStart = char =>
  isDigit(char) ||
  char === 'x' ||
  char === 'X' ||
  char === '*'

/**
 * Finds the end of a row of digits, but returns no more than limit digits.
 * Remembers the last two rows so looking at them again does not reread them.
 *
 * @param {string} range The text to read; it is not changed.
 * @param {number} start The position of the first character to check.
 * @param {number} limit The most digit characters the returned match can include.
 * @param {DigitRunCache} digitRuns Shared cache of digit-run positions, updated in place.
 * @returns {number} The position after the matched digits, or start if none match.
 * @example findDigitsEndIndex('123abc', 0, 10, digitRuns) // 3, pointing at a
 * @example findDigitsEndIndex('123abc', 0, 2, digitRuns) // 2, pointing at the unread 3
 */
const findDigitsEndIndex = (range, start, limit, digitRuns) => {
  if (!isDigit(range[start])) {
    return start
  }
  if (start >= digitRuns.start && start < digitRuns.end) {
    return Math.min(start + limit, digitRuns.end)
  }
  if (start >= digitRuns.previousStart && start < digitRuns.previousEnd) {
    return Math.min(start + limit, digitRuns.previousEnd)
  }
  let end = start + 1
  while (isDigit(range[end])) {
    end++
  }
  // A failed full version can rewind from its second run to its first.
  digitRuns.previousStart = digitRuns.start
  digitRuns.previousEnd = digitRuns.end
  digitRuns.start = start
  digitRuns.end = end
  return Math.min(start + limit, end)
}

/**
 * Reads a number using the old regex's length and leading-zero rules.
 * Strict mode reads just the first zero in 012; loose mode can read all three.
 *
 * @param {string} range The text to read; it is not changed.
 * @param {number} start The position where the number should begin.
 * @param {boolean} loose Whether to allow leading zeros.
 * @param {DigitRunCache} digitRuns Shared digit-run cache, updated as needed.
 * @returns {number} The position after the matched digits, not their numeric value.
 * @example findVersionNumberEndIndex('012', 0, false, digitRuns) // 1
 * @example findVersionNumberEndIndex('012', 0, true, digitRuns) // 3
 */
const findVersionNumberEndIndex = (range, start, loose, digitRuns) => {
  if (!loose && range[start] === '0') {
    return start + 1
  }
  // Strict syntax allows an initial nonzero digit plus MAX_LENGTH digits.
  return findDigitsEndIndex(range, start, loose ? MAX_LENGTH : MAX_LENGTH + 1, digitRuns)
}

/**
 * Reads one piece of a prerelease name, such as beta or 1 in beta.1.
 * Tries the letter-or-hyphen form first, then the number-only form.
 *
 * @param {string} range The text to read; it is not changed.
 * @param {number} start The position where the identifier should begin.
 * @param {boolean} loose Whether numeric identifiers may have leading zeros.
 * @param {DigitRunCache} digitRuns Shared digit-run cache, updated as needed.
 * @returns {number} The position after the identifier, or start if none matches.
 * @example findPrereleaseIdentifierEndIndex('beta.1', 0, false, digitRuns) // 4, at the dot
 * @example findPrereleaseIdentifierEndIndex('001beta', 0, false, digitRuns) // 7
 */
const findPrereleaseIdentifierEndIndex = (range, start, loose, digitRuns) => {
  const digitsEnd = findDigitsEndIndex(range, start, MAX_LENGTH, digitRuns)
  // The legacy regex tries a nonnumeric identifier before a numeric one.
  if (isLetter(range[digitsEnd]) || range[digitsEnd] === '-') {
    let end = digitsEnd + 1
    const limit = end + MAX_SAFE_BUILD_LENGTH
    while (end < limit && isIdentifierCharacter(range[end])) {
      end++
    }
    return end
  }
  return findVersionNumberEndIndex(range, start, loose, digitRuns)
}

/**
 * Reads a prerelease suffix such as -beta.1, one dot-separated piece at a time.
 * Loose mode also allows the name without its opening hyphen.
 *
 * @param {string} range The text to read; it is not changed.
 * @param {number} start The position where the suffix should begin, including -.
 * @param {boolean} loose Whether the opening hyphen is optional and zeros allowed.
 * @param {DigitRunCache} digitRuns Shared digit-run cache, updated as needed.
 * @returns {number} The position after the matched suffix, or start if absent.
 * @example findPrereleaseEndIndex('-beta.1+sha', 0, false, digitRuns) // 7, at the plus
 * @example findPrereleaseEndIndex('beta', 0, false, digitRuns) // 0; no opening hyphen
 */
const findPrereleaseEndIndex = (range, start, loose, digitRuns) => {
  const hyphen = range[start] === '-'
  if (!loose && !hyphen) {
    return start
  }
  const identifierStart = start + (hyphen ? 1 : 0)
  let end = findPrereleaseIdentifierEndIndex(range, identifierStart, loose, digitRuns)
  if (end === identifierStart) {
    if (!loose || !hyphen) {
      return start
    }
    // In loose syntax, a lone hyphen can itself be the identifier.
    end = findPrereleaseIdentifierEndIndex(range, start, loose, digitRuns)
  }
  while (range[end] === '.') {
    const next = findPrereleaseIdentifierEndIndex(range, end + 1, loose, digitRuns)
    if (next === end + 1) {
      break
    }
    end = next
  }
  return end
}

/**
 * Reads one build-name piece, such as sha or 123 in +sha.123.
 * Stops at a disallowed character or the old regex's length limit.
 *
 * @param {string} range The text to read; it is not changed.
 * @param {number} start The position where the identifier should begin.
 * @returns {number} The position after the identifier, or start if none matches.
 * @example findBuildIdentifierEndIndex('sha.123', 0) // 3, at the dot
 * @example findBuildIdentifierEndIndex('001', 0) // 3; leading zeros are allowed
 */
const findBuildIdentifierEndIndex = (range, start) => {
  let end = start
  while (end - start < MAX_SAFE_BUILD_LENGTH && isIdentifierCharacter(range[end])) {
    end++
  }
  return end
}

/**
 * Reads optional build metadata such as +sha.123.
 * Leaves the position unchanged if there is no plus sign followed by a name.
 *
 * @param {string} range The text to read; it is not changed.
 * @param {number} start The position where the opening + should be.
 * @returns {number} The position after the matched metadata, or start if absent.
 * @example findBuildEndIndex('+sha.123 <2', 0) // 8, at the space
 * @example findBuildEndIndex('+', 0) // 0; a plus sign alone is not a match
 */
const findBuildEndIndex = (range, start) => {
  if (range[start] !== '+') {
    return start
  }
  let end = findBuildIdentifierEndIndex(range, start + 1)
  if (end === start + 1) {
    return start
  }
  while (range[end] === '.') {
    const next = findBuildIdentifierEndIndex(range, end + 1)
    if (next === end + 1) {
      break
    }
    end = next
  }
  return end
}

/**
 * Reads three numbers separated by dots, then any prerelease and build suffixes.
 * Uses loose rules, so forms such as 01.02.03beta can match here.
 *
 * @param {string} range The text to read; it is not changed.
 * @param {number} start The position of the first number, after any prefix.
 * @param {DigitRunCache} digitRuns Shared digit-run cache, updated as needed.
 * @returns {number} The position after the version match, or start if none matches.
 * @example findLooseFullVersionEndIndex('1.2.3-beta+sha <2', 0, digitRuns) // 14
 * @example findLooseFullVersionEndIndex('1.2', 0, digitRuns) // 0; needs three numbers
 */
const findLooseFullVersionEndIndex = (range, start, digitRuns) => {
  let end = start
  for (let component = 0; component < 3; component++) {
    const next = findVersionNumberEndIndex(range, end, true, digitRuns)
    if (next === end) {
      return start
    }
    end = next
    if (component < 2) {
      if (range[end] !== '.') {
        return start
      }
      end++
    }
  }
  const prereleaseEnd = findPrereleaseEndIndex(range, end, true, digitRuns)
  return findBuildEndIndex(range, prereleaseEnd)
}

/**
 * Reads one component of a partial or wildcard version, such as 2 or x in 2.x.
 * Numbers use strict leading-zero rules; wildcards take up one character.
 *
 * @param {string} range The text to read; it is not changed.
 * @param {number} start The position where the component should begin.
 * @param {DigitRunCache} digitRuns Shared digit-run cache, updated as needed.
 * @returns {number} The position after the component, or start if none matches.
 * @example findPartialVersionComponentEndIndex('2.x', 0, digitRuns) // 1, at the dot
 * @example findPartialVersionComponentEndIndex('2.x', 2, digitRuns) // 3, after x
 */
const findPartialVersionComponentEndIndex = (range, start, digitRuns) => {
  if (isDigit(range[start])) {
    return findVersionNumberEndIndex(range, start, false, digitRuns)
  }
  return isVersionStart(range[start]) ? start + 1 : start
}

/**
 * Reads up to three components, allowing forms such as 1, 1.2, or 1.x.
 * After the third component, also reads any strict prerelease and build suffixes.
 *
 * @param {string} range The text to read; it is not changed.
 * @param {number} start The position of a number or wildcard, after any prefix.
 * @param {DigitRunCache} digitRuns Shared digit-run cache, updated as needed.
 * @returns {number} The position after the matched version text.
 * @example findPartialVersionEndIndex('1.x <2', 0, digitRuns) // 3, at the space
 * @example findPartialVersionEndIndex('1.', 0, digitRuns) // 1; the trailing dot is unread
 */
const findPartialVersionEndIndex = (range, start, digitRuns) => {
  let end = findPartialVersionComponentEndIndex(range, start, digitRuns)
  for (let component = 0; component < 2; component++) {
    if (range[end] !== '.') {
      return end
    }
    const next = findPartialVersionComponentEndIndex(range, end + 1, digitRuns)
    if (next === end + 1) {
      return end
    }
    end = next
  }
  const prereleaseEnd = findPrereleaseEndIndex(range, end, false, digitRuns)
  return findBuildEndIndex(range, prereleaseEnd)
}

/**
 * Finds where a version match ends, without deciding whether the range is valid.
 * Tries a loose full version first, then a partial or wildcard version, just
 * like the old regex's LOOSEPLAIN and XRANGEPLAIN alternatives.
 *
 * @param {string} range The text to read; it is not changed.
 * @param {number} start The position of a number or wildcard, after any prefix.
 * @param {DigitRunCache} digitRuns Shared digit-run cache, updated as needed.
 * @returns {number} The position where scanning the next candidate can resume.
 * @example findVersionEndIndex('1.2.3 <2', 0, digitRuns) // 5, at the space
 * @example findVersionEndIndex('1.x <2', 0, digitRuns) // 3, at the space
 */
const findVersionEndIndex = (range, start, digitRuns) => {
  const fullVersionEnd = findLooseFullVersionEndIndex(range, start, digitRuns)
  return fullVersionEnd !== start
    ? fullVersionEnd
    : findPartialVersionEndIndex(range, start, digitRuns)
}

/**
 * Finds the one whitespace character the old replacement would remove.
 * Keeps leading whitespace, skips an optional operator, and checks immediately
 * after it. Returns -1 if there is nothing to remove.
 *
 * @param {string} range The text containing a candidate already found by the caller.
 * @param {number} matchStart The candidate's position, including leading whitespace.
 * @returns {number} The position of the removable whitespace, or -1 if absent.
 * @example findRemovableWhitespaceIndex(' > 1', 0) // 2; keep the space at position 0
 * @example findRemovableWhitespaceIndex('>1', 0) // -1
 */
const findRemovableWhitespaceIndex = (range, matchStart) => {
  let position = matchStart
  if (isWhitespace(range[position])) {
    position++
  }
  if (range[position] === '<' || range[position] === '>') {
    position++
  }
  if (range[position] === '=') {
    position++
  }
  return isWhitespace(range[position]) ? position : -1
}

/**
 * Joins an operator to its version, turning > 1.2.3 into >1.2.3.
 * Copies everything else according to the old regex's matching rules.
 * Moves forward through prefixes and whole versions to avoid repeatedly
 * searching the same characters on long inputs.
 *
 * @param {string} range The range text to process; the original string is unchanged.
 * @returns {string} The range with matched operator whitespace removed.
 * @example trimComparatorWhitespace('> 1.2.3 < 2') // '>1.2.3 <2'
 * @example trimComparatorWhitespace('> invalid') // '> invalid'
 */
const trimComparatorWhitespace = range => {
  let result = ''
  let copyFrom = 0
  let cursor = 0
  const digitRuns = { start: -1, end: -1, previousStart: -1, previousEnd: -1 }

  while (cursor < range.length) {
    const matchStart = cursor
    if (range[cursor] === '<' || range[cursor] === '>') {
      cursor++
    } else if (!isVersionPrefix(range[cursor]) && !isVersionStart(range[cursor])) {
      cursor++
      continue
    }

    // Consume a v/=/whitespace run once, even when no version follows it.
    while (cursor < range.length && isVersionPrefix(range[cursor])) {
      cursor++
    }
    if (!isVersionStart(range[cursor])) {
      continue
    }

    const whitespacePosition = findRemovableWhitespaceIndex(range, matchStart)
    if (whitespacePosition !== -1) {
      result += range.slice(copyFrom, whitespacePosition)
      copyFrom = whitespacePosition + 1
    }

    // Skip the entire match, so a prerelease's trailing v cannot be
    // reconsidered as the prefix of another version.
    cursor = findVersionEndIndex(range, cursor, digitRuns)
  }

  return result + range.slice(copyFrom)
}

module.exports = trimComparatorWhitespace


/***/ }),

/***/ 3143:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   b6: function() { return /* binding */ removedOptions; },
/* harmony export */   c6: function() { return /* binding */ isActionManifest; },
/* harmony export */   wQ: function() { return /* binding */ inputOn; },
/* harmony export */   wi: function() { return /* binding */ flagOn; }
/* harmony export */ });
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(7656);
/* harmony import */ var _languages_code_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4182);
/* harmony import */ var _workspace_package_of_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6463);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(4964);
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7107);
/* harmony import */ var _diff_logic_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8578);
/* harmony import */ var _removal_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(73);







const MAY_DEFINE_FLAG = /ption\(|--[a-z]|[fF]lags?[.(]|long\b|type: ["']/;
const SHORT_FLAG = /(?:["']-\w["'],\s{1,40})?["'`](?:-\w[, |]{1,3})?/;
const GO_FLAG_SET = /\bflags?|Flags\(\)/;
const FLAG = new RegExp((0,_util_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .anyOf */ .EB)((0,_util_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .regex */ .yG) `(?:[oO]ption|add_argument|\.on)\(\s{0,40}${SHORT_FLAG}--([a-z][\w-]*)`, /\.option\(\s{0,40}["']([a-z][\w-]+)["'], \{/, (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .regex */ .yG) `${GO_FLAG_SET}\.(?:String|Bool|U?[iI]nt|Float|Duration)\w*\((?:&[\w.]+, )?"([\w-]+)", `, /(?:\bcase |(?:argv|args)\.includes\(|\barg ===? )["']--([a-z][\w-]*)["']/, /(?:\.long\(|\blong = )"([\w-]+)"/), 'g');
const BARE_FLAG = /^[ \t]+(?:["']-\w["'], )?["'](?:-\w, )?--([a-z][\w-]*)(?: [<[][\w.]+[>\]])?["'][,)]$/gm;
const FLAG_ENTRY = /^\s{1,12}["']?([a-z][\w-]*)["']?: \{\s{1,20}type: ["'](?:boolean|string|number)/gm;
const TAKES_ENTRIES = /\b(?:parseArgs|meow)\(/;
const BUILDS_PARSER = /parser|parse_arg|^program\b/i;
function namesMatched(code, patterns) {
    return patterns.flatMap(pattern => pattern ? Array.from(code.matchAll(pattern), match => match.slice(1).join('')) : []);
}
function flagOn(line) {
    const [name] = MAY_DEFINE_FLAG.test(line) ? namesMatched(line, [FLAG, BARE_FLAG]) : [];
    return name && `--${name}`;
}
const mayHaveFlags = ({ removed }) => removed.some(line => MAY_DEFINE_FLAG.test(line));
function flagsIn(path, { heading, removed }) {
    const code = (0,_languages_code_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutComments */ .fx)(path, removed).join('\n');
    const patterns = [FLAG, BUILDS_PARSER.test(heading) && BARE_FLAG, TAKES_ENTRIES.test(heading) && FLAG_ENTRY];
    return namesMatched(code, patterns);
}
const simplified = (flag) => flag
    .replace(/^(?:--)?(?:no-)?/, '')
    .replace(/[-_]/g, '')
    .toLowerCase();
const writtenWords = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)(({ files }) => {
    const lines = files.filter(({ kind }) => kind === 'source').flatMap(file => (0,_removal_js__WEBPACK_IMPORTED_MODULE_4__/* .codeLines */ .zo)(file, 'added'));
    return new Set(lines
        .flatMap(({ text }) => text.match(/(?<=--|["'])[\w-]+|(?<=^\s{0,40}(?:pub )?)[\w-]+(?=:)/g) ?? [])
        .map(simplified));
});
function isInCommand(path, project) {
    const owner = (0,_workspace_package_of_js__WEBPACK_IMPORTED_MODULE_1__/* .packageOf */ .w)(path, project);
    return owner ? !(0,_removal_js__WEBPACK_IMPORTED_MODULE_4__/* .isPrivate */ .Gw)(owner) && Boolean(owner.manifest.bin) : /\b(?:bin|cli)\b/.test(path);
}
function removedFlags(file, project, change) {
    if (/\.[cm]?[jt]sx?$/.test(file.path) && !isInCommand(file.path, project))
        return [];
    return file.hunks.filter(mayHaveFlags).flatMap(hunk => flagsIn(file.path, hunk)
        .filter(name => !writtenWords(change).has(simplified(name)))
        .map(name => ({
        what: 'the option',
        name: `--${name}`,
        file: file.path,
        line: Math.max(1, hunk.start),
    })));
}
const ATTRIBUTE = /^(?:description|default|required|deprecationMessage|value)$/;
function keysUnder(section, { text, within }) {
    const [, indent = '', key] = /^( {1,4})["']?([\w-]+)["']?:(?: \{.*)?$/.exec(text) ?? [];
    return key && within.startsWith(`${section}:`) && (indent.length < 3 || !ATTRIBUTE.test(key)) ? [key] : [];
}
const isActionManifest = ({ path }) => /(?:^|\/)action\.ya?ml$/.test(path);
const inputOn = (line) => keysUnder('inputs', line)[0];
function removedFromAction(file) {
    const added = (0,_removal_js__WEBPACK_IMPORTED_MODULE_4__/* .codeLines */ .zo)(file, 'added');
    return ['input', 'output'].flatMap(noun => {
        const keysIn = (line) => keysUnder(`${noun}s`, line);
        const moved = added.some(({ text }) => /^\w+:$/.test(text));
        const kept = new Set(added
            .flatMap(line => keysIn(moved ? { ...line, within: `${noun}s:` } : line))
            .map(key => key.toLowerCase()));
        return (0,_removal_js__WEBPACK_IMPORTED_MODULE_4__/* .removals */ .k3)(file, `the ${noun}`, keysIn, name => kept.has(name.toLowerCase()));
    });
}
const keyOf = (line) => /^\s*"([^"]+)": ?/.exec(line)?.[1] ?? '';
const ENTRY_KEY = /main|module|types|bin|import|require|default|node|browser/;
const COMMAND_FILE = /(?:\.\/)?(?:\w+\/)?(?:bin\/[\w.-]+|cli\.[cm]?js)/;
const COMMAND = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .regex */ .yG) `^\s*"(?!${ENTRY_KEY}")[\w-]+": ?"${COMMAND_FILE}"`;
function removedCommands(file, project) {
    const owner = (0,_workspace_package_of_js__WEBPACK_IMPORTED_MODULE_1__/* .packageOf */ .w)(file.path, project);
    if (!owner || (0,_removal_js__WEBPACK_IMPORTED_MODULE_4__/* .isPrivate */ .Gw)(owner) || file.path !== (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .joinPath */ .uJ)(owner.path, 'package.json'))
        return [];
    const { bin } = owner.manifest;
    const added = (0,_removal_js__WEBPACK_IMPORTED_MODULE_4__/* .codeLines */ .zo)(file, 'added').map(({ text }) => keyOf(text));
    return (0,_removal_js__WEBPACK_IMPORTED_MODULE_4__/* .removals */ .k3)(file, 'the command', ({ text }) => (COMMAND.test(text) ? [keyOf(text)] : []), name => added.includes(name) || !(0,_util_values_js__WEBPACK_IMPORTED_MODULE_5__/* .isRecord */ .u4)(bin) || name in bin);
}
function removedOptions(change, project) {
    if (change.files.some(({ cut }) => cut))
        return [];
    const found = change.files.flatMap(file => {
        if (file.deleted === 0)
            return [];
        if (file.path.endsWith('package.json'))
            return removedCommands(file, project);
        if (!(0,_diff_logic_js__WEBPACK_IMPORTED_MODULE_3__/* .isProduct */ .gD)(file))
            return [];
        const isAction = isActionManifest(file) && file.status !== 'deleted';
        return isAction ? removedFromAction(file) : removedFlags(file, project, change);
    });
    return [...new Map(found.map(removal => [`${removal.what} ${removal.name}`, removal])).values()];
}


/***/ }),

/***/ 73:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Gw: function() { return /* binding */ isPrivate; },
/* harmony export */   k3: function() { return /* binding */ removals; },
/* harmony export */   zo: function() { return /* binding */ codeLines; }
/* harmony export */ });
/* harmony import */ var _languages_code_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4182);

const LONGEST_LINE = 2000;
function codeLines({ path, hunks }, side) {
    return hunks.flatMap(hunk => {
        let within = hunk.heading;
        return (0,_languages_code_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutComments */ .fx)(path, hunk[side]).map((whole, at) => {
            const text = whole.slice(0, LONGEST_LINE);
            if (/^[A-Za-z_$]/.test(text))
                within = text;
            return { text, within, line: Math.max(1, hunk.start + (side === 'added' ? at : 0)) };
        });
    });
}
function removals(file, what, namesIn, stays) {
    return codeLines(file, 'removed').flatMap(line => namesIn(line)
        .filter(name => !stays(name))
        .map(name => ({ what, name, file: file.path, line: line.line })));
}
const isPrivate = ({ manifest }) => manifest.private === true || manifest.private === 'true';


/***/ }),

/***/ 3632:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  p5: function() { return /* binding */ hasLink; },
  cj: function() { return /* binding */ sentencesOf; },
  GH: function() { return /* binding */ startOf; }
});

// EXTERNAL MODULE: ./src/message/lines.ts
var message_lines = __nccwpck_require__(5984);
// EXTERNAL MODULE: ./src/util/limits.ts
var limits = __nccwpck_require__(6566);
// EXTERNAL MODULE: ./src/util/regex.ts
var regex = __nccwpck_require__(7107);
// EXTERNAL MODULE: ./src/util/unicode.ts
var unicode = __nccwpck_require__(9351);
;// CONCATENATED MODULE: ./src/analysis/body-score/pasted.ts


const DIFF_START = /^(?:diff --git |@@ [-+\d, ]+@@|--- a\/|\+\+\+ b\/)/;
const DIFF_LINE = /^(?:[ +\\@-]|index |new file|deleted file|$)/;
const ERROR_CLASS = /[\w.$:]{0,100}(?:Error|Exception|Warning)(?: \[\w+\])?(?::| \(|$)/;
const STACK_TRACE = (0,regex/* anyOf */.EB)(/at (?:async |new )?[\w$.<>/[\]]+(?: ?\(|:\d)/, /File ".{1,200}", line \d/, /Traceback \(|Caused by: |Exception in thread |During handling of |\.\.\. \d+ more/, (0,regex/* regex */.yG) `(?:Uncaught |Fatal |PHP |Unhandled exception\. )?${ERROR_CLASS}`, /(?:panic|(?:PHP )?[Ff]atal(?: error)?|[Ss]tack (?:back)?trace):/, /\[signal |goroutine \d|thread '.{1,80}' panicked/, /exit status \d|created by \w+[./]|Segmentation fault/, /(?:from )?[\w./\\-]{1,200}(?::\d+|\(\d+,\d+\))(?::| \+0x|$)/, /#\d+ +(?:0x|\/)|\d+: +\S+::|==\d+==/, /(?:[a-z]\w{0,30}\.){1,8}[A-Z]\w{0,60}: /);
const LOG_LINE = (0,regex/* anyOf */.EB)(/\[?(?:\d{4}[-/]\d\d[-/]\d\d[T ]|[A-Z][a-z]{2} +\d+ )?\d\d:\d\d:\d\d/, /\[?(?:TRACE|DEBUG|DETAIL|HINT|STATEMENT|INFO|WARN(?:ING)?|ERROR|FATAL)[\]: ]/, /(?:\d{1,3}\.){3}\d{1,3} - |[EWF]\/\w+(?:\( *\d+\))?: /);
const TOOL_OUTPUT = (0,regex/* anyOf */.EB)(/(?:error(?:\[\w+\]| TS\d+)?|warning|note|help):|npm (?:ERR!|WARN|error|warn)/, /\[?(?:PASS|FAIL)(?:ED)?[\]: ]|--- (?:FAIL|PASS): |[✓✔✕✗×●$] /, /(?:Tests|Test Suites|Snapshots|Time|Expected|Received): +[\d"]/, /🤖|[-=_*~^|+ ]{3,}$/);
const GIT_OUTPUT = (0,regex/* anyOf */.EB)(/(?=\d*[a-f])(?=[a-f]*\d)[\da-f]{7,40} \S/, /\d+ files? changed|(?:modified|new file|deleted|renamed): +\S+$|\S{1,200} +\| +\d/, /Revert ".*"$|This reverts commit [\da-f]{7,40}\.?$|\(cherry picked from|git-svn-id:/);
const OUTPUT = (0,regex/* regex */.yG) `^${(0,regex/* anyOf */.EB)(STACK_TRACE, LOG_LINE, TOOL_OUTPUT, GIT_OUTPUT)}`;
const SQL = /SELECT|FROM|WHERE|(?:LEFT |INNER )?JOIN|(?:ORDER|GROUP) BY|INSERT INTO|(?:ALTER|CREATE) TABLE/;
const STATEMENT_START = (0,regex/* anyOf */.EB)(/(?:const|let|var) \S+ =|(?:def|func|fn|function|class) \w+ ?[({:]/, /(?:if|for|while) \(|import .*['"]|[\w.[\]]+ [+:]?= |[})\]]|\/\//, (0,regex/* regex */.yG) `${SQL} [\w*]+[., ]\S*\W`);
const STATEMENT = (0,regex/* regex */.yG) `^[+-]? *${STATEMENT_START}|(?:[{}]|\);|=>)$`;
const INDENTED = /^(?: {4}|\t)(?!\s*[-*] )/;
const SENTENCE_START = (0,unicode/* unicode */.YT) `^(?:[-*] +\p{L}+|\p{Lu}\p{Ll}*,?) |^[^\t -~]`;
const IN_MID_SENTENCE = (0,unicode/* unicode */.YT) `^.{45,}[\p{Ll},]$`;
const COLUMNS = /\w {2,12}\S.{0,60}\w {2,12}\S/;
const STACK_FRAME = /(?:\([\w./\\$<> -]{1,200}:\d+(?::\d+)?\)|:line \d+|:\d+:in [`'].{1,100}')$/;
function looksPasted(text) {
    return OUTPUT.test(text) || STATEMENT.test(text) || STACK_FRAME.test(text) || COLUMNS.test(text);
}
function pastedLines(lines) {
    let inDiff = false;
    let inOutput = false;
    return lines.map((line, at) => {
        inDiff = DIFF_START.test(line) || (inDiff && DIFF_LINE.test(line));
        const text = line.trim();
        const above = lines[at - 1]?.trim() ?? '';
        if (text === '')
            inOutput = false;
        else if (inDiff)
            inOutput = true;
        else if (inOutput)
            inOutput = !SENTENCE_START.test(line) || looksPasted(text) || STACK_FRAME.test(lines[at + 1] ?? '');
        else if (IN_MID_SENTENCE.test(above))
            return STACK_FRAME.test(text);
        else
            inOutput = looksPasted(text) || (above === '' && INDENTED.test(line));
        return inOutput;
    });
}

// EXTERNAL MODULE: ./src/message/parse.ts
var parse = __nccwpck_require__(5900);
// EXTERNAL MODULE: ./src/message/types.ts
var types = __nccwpck_require__(3274);
;// CONCATENATED MODULE: ./src/analysis/body-score/prose.ts







const MOST_READ = 32 * limits/* KIB */.nH;
const LONGEST_LINE = 4 * limits/* KIB */.nH;
const BULLET = /^(?:[-*+•]|\d{1,2}[.)]) +/;
const CHECKBOX = /^\[[ xX]?\]/;
const HEADING = (0,unicode/* unicode */.YT) `^#{1,6}(?: +(.*))?$|^\*\*([^*]{1,60})\*\*:?$|^((?:[\p{L}/]{1,20} ){0,3}[\p{L}/]{1,20}):$`;
const LABEL = /^\**([A-Za-z][A-Za-z /]{1,28})\**:\** +/;
const TESTING = /test(?:s|ing|ed| plan)?|how .*test.*|verification/;
const FILES = /(?:affected |changed |modified )?files.*/;
const SECTIONS = [
    ['ignored', (0,regex/* regexWith */.Et)('i') `^(?:${TESTING}|checklist|screenshots?|${FILES}|todo)$`],
    ['why', /^(?:why|problem|motivation|reason|rationale|(?:root )?cause|background|context|symptom)/i],
    ['migration', /^(?:(?:how )?to )?(?:migrat|upgrad)/i],
    ['impact', /^(?:impact|effect|result|outcome|benefit)/i],
    ['what', /^(?:what|how|changes?|solution|fix|approach)\b/i],
];
const LINK = /\b(?:https?:\/\/|www\.)\S+|(?:\b[\w.-]{1,40}\/[\w.-]{1,100})?#\d+|\b(?:gh|[A-Z]{2,10})-\d{2,}\b/g;
const BLANK_TO_FILL = /<[^<>]{0,80} [^<>]{0,80}>|\[[^[\]]{0,80} [^[\]]{0,80}\](?!\()|\{\{[^{}]{0,80}\}\}/g;
const SENTENCE_END = /(?<=[.!?])(?<!\b(?:e\.g|i\.e|vs|etc)\.) +|(?<=[。！？])/;
function sectionOf(title) {
    return SECTIONS.find(([, pattern]) => pattern.test(title))?.[0] ?? null;
}
function startOf(lines) {
    const start = [];
    let read = 0;
    for (const line of lines) {
        start.push(line.text.length > LONGEST_LINE ? { ...line, text: line.text.slice(0, LONGEST_LINE) } : line);
        read += Math.min(line.text.length, LONGEST_LINE) + 1;
        if (read > MOST_READ)
            break;
    }
    return start;
}
function stepsOf(lines) {
    const isBlank = (at) => !lines[at]?.text.trim();
    const steps = lines.filter(({ text }, at) => text.startsWith('* ') && isBlank(at - 1) && isBlank(at + 1));
    return new Set(steps.length > 1 ? steps : []);
}
function blocksOf(lines) {
    const blocks = [];
    const pasted = pastedLines(lines.map(({ text }) => text));
    const steps = stepsOf(lines);
    let section = null;
    let underHeading = false;
    let open = null;
    for (const [at, line] of lines.entries()) {
        if (line.kind !== 'text' || pasted[at]) {
            if (open && section === 'ignored' && !underHeading)
                section = null;
            open = null;
            continue;
        }
        let text = line.text.replaceAll('\u00a0', ' ').trim();
        const isFooter = message_lines/* BREAKING_TOKEN */.Ey.test(text);
        const heading = isFooter ? null : HEADING.match(text);
        if (heading && (!open || text.startsWith('#') || open.text.endsWith('.'))) {
            section =
                sectionOf(heading[1] ?? heading[2] ?? heading[3] ?? '') ?? (section === 'breaking' ? section : null);
            underHeading = heading[3] === undefined;
            open = null;
            continue;
        }
        if (isFooter)
            section = 'breaking';
        const bullet = BULLET.test(text);
        text = text.replace(isFooter ? message_lines/* BREAKING_TOKEN */.Ey : BULLET, '');
        const listed = bullet ? (0,parse/* parseHeader */.RW)(text) : null;
        if (listed && types/* BUILT_IN_TYPES */.Zc.has(listed.writtenType ?? ''))
            text = `change ${listed.subject}`;
        const [label = '', title] = LABEL.exec(text) ?? [];
        const labelled = CHECKBOX.test(text) ? 'ignored' : title ? sectionOf(title) : null;
        if (open && !bullet && !isFooter && !labelled)
            open.text += ` ${text}`;
        else {
            if (labelled)
                text = text.slice(label.length);
            open = { text, section: labelled ?? section, bullet, step: steps.has(line), block: blocks.length };
            blocks.push(open);
        }
    }
    return blocks;
}
function sentencesOf(lines, without = 'ignored') {
    const sentences = [];
    for (const { text, section, bullet, step, block } of blocksOf(startOf(lines))) {
        if (section === without)
            continue;
        for (const sentence of text.replace(LINK, '').replace(BLANK_TO_FILL, '').trim().split(SENTENCE_END))
            if (sentence !== '' && !/[?？]$/.test(sentence))
                sentences.push({ text: sentence, section, bullet, step, block });
    }
    return sentences;
}
const TICKET_KEY = /\b(?!UTF|SHA|ISO|HTTP|AES|RFC)[A-Z]{2,10}-\d{2}/;
const REFERENCE = (0,regex/* regex */.yG) `https?:\/\/|#\d|\bgh-\d|${TICKET_KEY}|\b(?:[Ii]ssue|[Bb]ug|[Tt]icket) \d`;
function hasLink(text) {
    return REFERENCE.test(text.slice(0, MOST_READ));
}


/***/ }),

/***/ 8496:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Je: function() { return /* binding */ CUES; },
/* harmony export */   fu: function() { return /* binding */ OTHER_GLUE; },
/* harmony export */   je: function() { return /* binding */ PLACEHOLDERS; },
/* harmony export */   lP: function() { return /* binding */ NEGATIONS; },
/* harmony export */   n$: function() { return /* binding */ DETERMINERS; },
/* harmony export */   nY: function() { return /* binding */ FOREIGN; },
/* harmony export */   v6: function() { return /* binding */ AUXILIARIES; },
/* harmony export */   vZ: function() { return /* binding */ PAST; }
/* harmony export */ });
const DETERMINERS = `a an the this these those each every all any some its their our your my his her both
  either it them`;
const AUXILIARIES = `is are was were has have had do does did can cannot could will would should must may
  might`;
const NEGATIONS = `no not never nothing nobody none neither nor without cannot`;
const OTHER_GLUE = `about above across after again against along already also although always am among and
  another anyone anything around as at away back be because been before behind being below beside besides between
  beyond but by despite doing done down due during else etc even ever everybody everyone everything everywhere few
  for from further furthermore having he hence here how however i if in indeed inside instead into itself just least
  less let like many me more moreover most much now of off often on once one ones only onto or other others otherwise
  out outside over own per previously quite rather really same she since so somebody somehow someone something
  somewhat still such than that themselves then there thereby therefore they though through throughout thus to
  together too toward towards under unless until up upon us very via we well what whatever when whenever where
  wherever whether which while who whom whose why with within yet you`;
const PAST = `was were had did could would previously formerly originally currently earlier today became began
  blew broke brought came caught chose drew fell forgot found froze gave got grew held hid hung kept knew led left
  lost made meant met paid ran said sat saw sent shook slept spent spun stood stole threw told took went woke won
  wrote overwrote rewrote rebuilt built`;
const CUES = `because since therefore thus hence so why otherwise previously now instead due reason rationale
  motivation cause root impact result effect fix prevent enable allow ensure mean migration order avoid problem
  solution benefit consequently before after`;
const FOREIGN = `der das und nicht ist wird wurde wurden werden mit von den dem ein eine einen einer auf bei
  beim sich auch jetzt nach wenn weil zu zum zur im aus nur noch wir sie sind statt damit el la los las que de del se
  una por para con cuando ahora porque pero sin su sus al es en le les des du une est pas pour dans sur avec qui au
  aux sont ne il elle nous lors mais ce cette um uma os da dos na nas ao em foi agora quando pelo pela mas sem di che
  della delle non ora gli nel alla viene sono veniva dei het een van niet voor werd wordt worden bij naar dat nu ook
  omdat zijn te och att det som inte av ett och ikke og til af blev ble fra nie jest przez dla oraz teraz po przy ale
  aby jako nyn pro ve bir bu ile olarak daha sonra yang dan tidak untuk dengan ini itu dari ke pada karena sekarang
  saat sehingga akan bisa ja ei oli nyt kun joten koska jos az egy hogy nem ezt cu pentru acum din si ang ng mga sa
  hindi kwa ya wa ni sasa za kada ako kako nije sada amb els`;
const PLACEHOLDERS = `lorem ipsum dolor amet consectetur adipiscing adipisicing elit eiusmod tempor incididunt
  labore dolore magna aliqua enim minim veniam quis nostrud exercitation ullamco laboris nisi aliquip commodo consequat
  duis aute irure reprehenderit voluptate velit esse cillum fugiat pariatur excepteur sint occaecat cupidatat proident
  officia deserunt mollit laborum sed ut nulla vestibulum pellentesque curabitur vivamus aenean fusce donec nullam
  praesent phasellus maecenas suspendisse mauris morbi etiam aliquam quisque proin nunc cras nam sagittis tincidunt
  malesuada fringilla euismod ultricies ultrices faucibus vitae eget neque purus risus turpis felis tellus lectus
  ligula sapien libero posuere luctus ornare varius dapibus egestas blandit rhoncus viverra volutpat porttitor
  condimentum elementum fermentum bibendum hendrerit imperdiet pulvinar sollicitudin ullamcorper venenatis nec erat
  perspiciatis unde omnis iste natus voluptatem accusantium doloremque laudantium totam aperiam eaque ipsa quae illo
  veritatis architecto beatae explicabo nemo ipsam quia voluptas aspernatur aut odit fugit magni eos ratione sequi
  nesciunt porro quisquam dolorem numquam accusamus iusto odio dignissimos ducimus blanditiis praesentium voluptatum
  deleniti atque corrupti quos quas molestias consetetur sadipscing elitr diam nonumy eirmod invidunt лорем ипсум
  долор амет blah bla yada yadda foo bar baz qux quux corge grault garply waldo plugh xyzzy thud asdf qwerty xxx`;


/***/ }),

/***/ 3734:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

// ESM COMPAT FLAG
__nccwpck_require__.r(__webpack_exports__);

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  detect: function() { return /* binding */ detect; },
  detectTypes: function() { return /* binding */ detectTypes; }
});

// EXTERNAL MODULE: ./src/util/glob.ts + 2 modules
var util_glob = __nccwpck_require__(471);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __nccwpck_require__(7656);
// EXTERNAL MODULE: ./src/util/paths.ts
var paths = __nccwpck_require__(4964);
// EXTERNAL MODULE: ./src/workspace/package-of.ts
var package_of = __nccwpck_require__(6463);
// EXTERNAL MODULE: ./src/util/regex.ts
var regex = __nccwpck_require__(7107);
// EXTERNAL MODULE: ./src/util/unicode.ts
var unicode = __nccwpck_require__(9351);
;// CONCATENATED MODULE: ./src/analysis/detect/scope.ts






const SCOPE_SHARE = 0.75;
const PRECEDENCE = [
    ['source'],
    ['build', 'config', 'ci'],
    ['test', 'docs', 'asset'],
];
const LAYOUT = (0,regex/* regexWith */.Et)('i') `^(?:\..*|__.*__|${(0,regex/* anyWord */.Ro)(`
  src sources? libs? apps? packages pkg internal cmd crates modules features components main node java kotlin
  scala resources include tests? specs? e2e unit integration fixtures? docs? documentation workflows actions`)})$`;
const JVM_FILE = /\.(?:java|kt|scala|groovy)$/;
const USABLE = (0,unicode/* unicode */.YT) `^[\p{L}\p{N}][\p{L}\p{N}_.-]{0,29}$`;
function leadingFiles({ files }) {
    for (const kinds of PRECEDENCE) {
        const some = files.filter(({ kind }) => kinds.includes(kind));
        if (some.length > 0)
            return some;
    }
    return files;
}
function commonPlace(files, placeOf) {
    const counts = new Map();
    for (const { path } of files) {
        const place = placeOf(path);
        const count = (counts.get(place) ?? 0) + 1;
        if (count >= SCOPE_SHARE * files.length)
            return place;
        counts.set(place, count);
    }
    return undefined;
}
const scopeMatchers = (0,values/* memoize */.Bj)((scopes) => [...scopes]
    .flatMap(([name, globs]) => globs
    .filter(glob => !(0,util_glob/* isNegated */.bX)(glob))
    .map(glob => ({
    name,
    depth: (0,util_glob/* fixedStart */.Do)(glob).length,
    matches: (0,util_glob/* pathMatcher */.kZ)([glob, ...globs.filter(util_glob/* isNegated */.bX)]),
})))
    .sort((a, b) => b.depth - a.depth));
function configuredScope(files, { scopes }) {
    const matchers = scopeMatchers(scopes);
    if (matchers.length === 0)
        return null;
    return commonPlace(files, path => matchers.find(({ matches }) => matches(path))?.name) ?? null;
}
function namingFolder(path) {
    const folders = path.split('/').slice(0, -1);
    const named = (folder) => !LAYOUT.test(folder);
    return JVM_FILE.test(path) ? folders.findLast(named) : folders.find(named);
}
function placeNames(files, project) {
    const owner = project && commonPlace(files, path => (0,package_of/* packageOf */.w)(path, project));
    const member = owner?.path === '' ? undefined : owner;
    const start = member ? member.path.length + 1 : 0;
    const folder = commonPlace(files, path => member && !path.startsWith(`${member.path}/`) ? undefined : namingFolder(path.slice(start)));
    const names = member ? [(0,paths/* nameOf */.Vb)(member.path), (0,paths/* nameOf */.Vb)(member.name), folder] : [folder];
    return names.filter((name) => name !== undefined && USABLE.test(name));
}
function allowedScope(name, { scopes }) {
    if (scopes.size === 0 || scopes.has(name))
        return name;
    const wanted = name.toLowerCase();
    return [...scopes.keys()].find(scope => (0,paths/* nameOf */.Vb)(scope).toLowerCase() === wanted) ?? null;
}
function detectScope(change, project, config) {
    const files = leadingFiles(change);
    return (configuredScope(files, config) ??
        placeNames(files, project)
            .map(name => allowedScope(name, config))
            .find(name => name !== null) ??
        null);
}

// EXTERNAL MODULE: ./src/analysis/detect/model.ts
var model = __nccwpck_require__(4829);
// EXTERNAL MODULE: ./src/languages/code.ts
var code = __nccwpck_require__(4182);
;// CONCATENATED MODULE: ./src/analysis/detect/roles.ts


const CI_LIKE = /(?:^|[/._-])(?:ci|cicd|pipelines?|vsts|pre-commit|dependabot|renovate|actionlint)[/._-]/i;
const TEST_LIKE = /(?:^|[/._-])(?:tests?|testing|bench(?:es|marks?)?|jest|vitest|playwright|karma|playground)[/._-]/;
const TOOLING = new RegExp((0,regex/* anyOf */.EB)(/^(?:[^/]+\/){0,2}(?:scripts?|tools|build|buildSrc|hack)\/(?!.*\bsrc\/)/, /(?:^|\/)(?:Makefile|gulpfile|Gruntfile|BUILD)\./, /^(?!.*\b(?:src|lib)\/)(?:.*\/)?build\./, /\.(?:nix|gni?|gypi?|sh|bat|ps1)$/));
const MOST_COMMENT_LINES = 400;
const PLAINLY_CODE = /^[^#*/>]*(?:[;{}(]$|(?:\(\)| = )[^#*/]{0,200}$)/;
function onlyComments(file) {
    if (file.added + file.deleted > MOST_COMMENT_LINES)
        return false;
    const [hunk] = file.hunks;
    const isNewCode = (line) => PLAINLY_CODE.test(line) && !hunk?.removed.some(old => old.startsWith(line));
    return hunk?.added.slice(0, 4).some(isNewCode) !== true && (0,code/* isCommentsOnly */.tS)(file);
}
function isReformatted(file) {
    const hasWords = (lines) => lines.some(line => /\w/.test(line));
    return (0,code/* isFormatOnly */.AZ)(file) && file.hunks.every(({ added, removed }) => hasWords(added) === hasWords(removed));
}
function roleOf(file) {
    const { kind, path } = file;
    if (kind === 'lockfile')
        return 'build';
    if ((kind === 'source' || kind === 'test') && onlyComments(file))
        return 'comments';
    if (kind !== 'source' && kind !== 'config')
        return kind;
    if (kind === 'config' && CI_LIKE.test(path))
        return 'ci';
    if (TEST_LIKE.test(path))
        return 'testing';
    return TOOLING.test(path) ? 'tooling' : kind;
}

;// CONCATENATED MODULE: ./src/analysis/detect/diff-features.ts


const FILES_READ = 100;
const LINES_READ = 8;
const PROSE_LINE = /^\s*(?:\/[/*]|\*|#\s|>>>|(?:[A-Za-z`][\w`',.-]* ){4}[^=;{(]*$)/;
function sample(items, most) {
    const step = Math.ceil(items.length / most);
    return step <= 1 ? items : items.filter((_, at) => at % step === 0);
}
function proseShare(files) {
    const lines = [];
    for (const { hunks } of sample(files, 2))
        for (const { added, removed } of sample(hunks, 2))
            lines.push(...sample(added.length > 0 ? added : removed, LINES_READ / 2));
    return lines.filter(line => PROSE_LINE.test(line.slice(0, 120))).length / (lines.length + 1);
}
function addCode(features, files, share) {
    const added = (0,values/* sum */.cz)(files, file => file.added);
    const deleted = (0,values/* sum */.cz)(files, file => file.deleted);
    const set = (name, value) => {
        if (value)
            features.set(name, Number(value) * Math.sqrt(share));
    };
    set('code:any', true);
    set('code:added', Math.log1p(added) / 3);
    set('code:deleted', Math.log1p(deleted) / 3);
    set('code:growth', (added - deleted) / (added + deleted + 2));
    set('code:files', Math.log(files.length) / 2);
    set('code:only-adds', deleted === 0);
    set('code:only-deletes', added === 0);
    set('code:shrinks', added < deleted);
    set('code:even', added === deleted);
    set('code:prose', 2 * proseShare(files));
    for (const { status } of files)
        set(`file:${status}`, status !== 'modified');
}
function addShape(features, change) {
    const weights = new Map();
    const code = [];
    let total = 0;
    for (const file of sample(change.files, FILES_READ)) {
        const role = roleOf(file);
        if (role === 'generated')
            continue;
        const weight = file.kind === 'lockfile' ? 1 : Math.sqrt(1 + file.added + file.deleted);
        weights.set(role, (weights.get(role) ?? 0) + weight);
        total += weight;
        if (role === 'source')
            code.push(file);
    }
    for (const [role, weight] of weights)
        features.set(`share:${role}`, weight / total).set(`${weights.size === 1 ? 'only' : 'has'}:${role}`, 1);
    if (code.length > 0)
        addCode(features, code, (weights.get('source') ?? 0) / total);
    return features;
}

// EXTERNAL MODULE: ./src/util/words.ts
var util_words = __nccwpck_require__(333);
;// CONCATENATED MODULE: ./src/analysis/detect/subject-features.ts

const SUBJECT_READ = 200;
const WORD = /[a-z][\w']*/g;
const WORD_CLASSES = {
    adding: 'add create introduce implement new provide expose offer register export include extend',
    enabling: 'support allow enable ability able let option optional feature accept configurable custom customize',
    fixing: 'fix fixup hotfix bugfix correct correctly repair patch resolve solve workaround hack proper properly',
    guarding: 'prevent avoid ensure guard handle protect respect preserve restore keep honor honour sure',
    fault: 'bug wrong incorrect incorrectly broken invalid crash issue problem fail failure regression mistake bad unexpected npe leak race deadlock overflow hang loop infinite corrupt stale flicker',
    absence: 'null nil undefined empty missing none pointer nan',
    condition: 'when if only before after unless while until instead case',
    negation: "not don't dont never no doesn't can't cannot isn't won't without should",
    removing: 'remove delete drop eliminate rid strip prune cancel',
    needless: 'unused unnecessary unneeded redundant dead obsolete duplicate useless deprecated legacy outdated old',
    restructuring: 'refactor simplify extract move rename inline reorganize reorganise restructure rework rewrite split merge consolidate unify dedup dedupe deduplicate reuse cleanup clean tidy reorder rearrange migrate convert decouple encapsulate',
    swapping: 'replace use switch prefer swap',
    altering: 'change modify update adjust set tweak increase reduce decrease',
    improving: 'improve better enhance optimize optimise improvement',
    structure: 'import variable modifier final static private public protected constant annotation declaration statement helper util code field name naming lambda',
    callable: 'method function constructor class interface api getter setter endpoint command',
    logging: 'log logger logging print debug warn warning message output trace',
    checking: 'check validate validation verify condition',
    testing: 'test spec e2e coverage assert assertion mock fixture snapshot flaky flake jest vitest cypress playwright junit pytest benchmark unit',
    documenting: 'doc docs document documentation readme javadoc jsdoc docstring comment guide tutorial changelog license licence copyright example explain describe clarify mention note link typo spelling grammar wording',
    building: 'build compile bundle makefile cmake gradle maven pom webpack rollup bazel docker dockerfile dist publish package toolchain script',
    depending: 'bump upgrade downgrade dependency dep deps version lockfile pin',
    integrating: 'ci cicd workflow pipeline job runner travis circleci jenkins appveyor gitlab github action matrix deploy deployment codecov nightly',
};
let classes;
function addWording(features, subject) {
    const words = subject.slice(0, SUBJECT_READ).toLowerCase().match(WORD) ?? [];
    classes ??= (0,util_words/* groupOfEachWord */.OK)(WORD_CLASSES, util_words/* stem */.WS);
    for (const [at, word] of words.entries()) {
        const stemmed = (0,util_words/* stem */.WS)(word);
        const group = classes.get(stemmed);
        features.set(`word:${stemmed}`, 1);
        if (group)
            features.set(`says:${group}`, 1);
        if (at === 0)
            features.set(`verb:${stemmed}`, 1).set(`opens:${group ?? 'other'}`, 1);
    }
    return features;
}

;// CONCATENATED MODULE: ./src/analysis/detect/heuristics.ts



const REVERT = /^(?:revert(?:s|ed)?|reapply) ["'`]/i;
const REVERT_VERB = /^revert(?:s|ed)? /i;
const REVERT_LINE = /^This reverts (?:commit )?[0-9a-f]{7}/;
const ATTACK = (0,regex/* anyOf */.EB)(/security (?:hole|flaw|issue|fix)|(?:sql|command|shell|code|header|html) injection/, /(?:path|directory) traversal|prototype pollution|open redirect|timing attack|redos/);
const SECURITY = (0,regex/* regexWith */.Et)('i') `\b${(0,regex/* anyOf */.EB)(/CVE-\d{4}-\d|GHSA-\w{4}-|CWE-\d|vulnerabilit/, (0,regex/* regex */.yG) `${ATTACK}\b`, /(?:fix|prevent|block|stop|close|mitigate|against)\b.{0,40}\b(?:xss|csrf|ssrf|xxe)\b/)}`;
const COST = /memory|allocations?|latency|overhead|(?:start-?up|load|render) time|bundle size/;
const PERFORMANCE = (0,regex/* regexWith */.Et)('i') `\b${(0,regex/* anyOf */.EB)(/speeds? ?up|faster|memoi[sz]e/, /(?:improves?|improved|better|boost|optimi[sz]e|for)(?: \S+){0,3} perf(?:ormance)?/, (0,regex/* regex */.yG) `(?:reduce|cut|lower|halve)(?: \S+){0,2} ${COST}`)}\b`;
const FORMATTING = (0,regex/* regexWith */.Et)('i') `\b(?:code style|${(0,regex/* anyWord */.Ro)(`
  re-?format format(?:ting)? prettier gofmt rustfmt fmt white-?space (?:re-?)?indent(?:ation)? semicolons? lint`)})\b`;
const ONLY_FORMATTING = (0,regex/* regexWith */.Et)('i') `^${(0,regex/* anyOf */.EB)(/(?:reformat|reindent)\b/, /(?:run|apply|format with) (?:prettier|gofmt|rustfmt|black|the formatter)\b/, /(?:fix|remove) (?:the )?(?:code style|indentation|trailing white-?space)$/)}`;
const HOUSEKEEPING_FILE = (0,regex/* anyWord */.Ro)(String.raw `
  .(?:git|prettier|eslint|docker)ignore .gitattributes .gitkeep .editorconfig .mailmap .git-blame-ignore-revs
  CODEOWNERS FUNDING.yml .(?:prettier|eslint|stylelint)rc[^/]* (?:eslint|prettier).config.\w+`);
const HOUSEKEEPING = (0,regex/* regex */.yG) `(?:^|\/)${HOUSEKEEPING_FILE}$|^\.(?:vscode|idea)\/`;
const CODE_TYPES = new Set(['feat', 'fix', 'refactor']);
const FORMATTED_FILES_READ = 20;
const [SURE, LIKELY] = [0.95, 0.7];
const isHousekeeping = ({ path, kind }) => kind === 'generated' || HOUSEKEEPING.test(path);
function styleGuess(subject, change) {
    if (change && subject !== '' && !FORMATTING.test(subject))
        return null;
    const files = change?.files.filter(file => !isHousekeeping(file)).slice(0, FORMATTED_FILES_READ) ?? [];
    if (files.length > 0 && files.every(isReformatted))
        return { type: 'style', chance: subject ? SURE : LIKELY };
    return ONLY_FORMATTING.test(subject) ? { type: 'style', chance: LIKELY } : null;
}
function typeByHeuristic(wording, change, fitted) {
    const subject = wording.subject.slice(0, SUBJECT_READ);
    if (REVERT.test(subject) || REVERT_LINE.test(wording.lines[1]?.text ?? ''))
        return { type: 'revert', chance: SURE };
    if (REVERT_VERB.test(subject))
        return { type: 'revert', chance: LIKELY };
    if (change && change.files.length > 0 && change.files.every(isHousekeeping))
        return { type: 'chore', chance: LIKELY };
    const style = styleGuess(subject, change);
    if (style)
        return style;
    if (!CODE_TYPES.has(fitted))
        return null;
    if (SECURITY.test(subject))
        return { type: 'security', chance: LIKELY };
    return PERFORMANCE.test(subject) ? { type: 'perf', chance: LIKELY } : null;
}

;// CONCATENATED MODULE: ./src/analysis/detect/type.ts




const HIGH = 0.85;
const MEDIUM = 0.6;
const SUREST_WORDING = 0.8;
function confidenceOf(chance) {
    return chance >= HIGH ? 'high' : chance >= MEDIUM ? 'medium' : 'low';
}
function featuresOf(subject, change) {
    const features = addWording(new Map(), subject);
    return change ? addShape(features, change) : features;
}
function withHeuristics(guesses, wording, change) {
    const found = typeByHeuristic(wording, change, guesses[0]?.type ?? '');
    if (!found)
        return guesses;
    return [found, ...guesses.map(({ type, chance }) => ({ type, chance: chance * (1 - found.chance) }))];
}
function rankTypes(models, wording, given) {
    const change = given?.files.length ? given : null;
    const features = featuresOf(wording.subject, change);
    const guesses = change
        ? (0,model/* guessTypes */.P)(models.both, features)
        : (0,model/* guessTypes */.P)(models.wording, features).map(({ type, chance }) => ({
            type,
            chance: Math.min(chance, SUREST_WORDING),
        }));
    return withHeuristics(guesses, wording, change);
}

;// CONCATENATED MODULE: ./src/analysis/detect/types.model.json
var types_model_namespaceObject = /*#__PURE__*/JSON.parse('{"both":{"types":["build","ci","docs","feat","fix","refactor","test"],"bias":[91,-13,88,-24,37,-117,-62],"weights":{"code:added":[-19,-3,1,58,-46,5,5],"code:any":[-9,-15,-25,14,31,23,-18],"code:deleted":[0,-6,-6,-3,-14,46,-17],"code:even":[-15,-3,21,-67,47,25,-8],"code:files":[8,-5,3,27,-13,-24,4],"code:growth":[-13,4,0,88,-20,-55,-2],"code:only-adds":[-9,-3,-8,48,4,-39,6],"code:only-deletes":[16,-1,-4,0,-13,4,-2],"code:prose":[8,-4,66,-32,-49,14,-4],"code:shrinks":[12,-5,-11,-27,0,33,-3],"file:added":[-32,5,-20,108,0,-36,-24],"file:deleted":[49,-2,-4,39,-54,-19,-9],"file:renamed":[-2,-1,-3,-14,-32,55,-3],"has:asset":[0,0,8,-4,-3,0,-1],"has:build":[45,8,-39,49,-59,-23,20],"has:ci":[-11,53,-29,16,10,-15,-24],"has:comments":[21,8,-6,0,-32,15,-5],"has:config":[4,10,36,-39,5,-11,-4],"has:docs":[-7,-8,22,109,-43,-28,-44],"has:source":[13,-16,-51,30,55,22,-53],"has:test":[-3,-9,-50,69,32,-4,-33],"has:testing":[-4,1,2,9,20,-2,-27],"has:tooling":[10,22,-14,-17,9,-3,-7],"only:asset":[-2,-3,47,-7,-25,-3,-6],"only:build":[83,9,-16,-52,8,-40,8],"only:ci":[68,118,-34,-68,-93,-32,41],"only:comments":[-27,-19,73,5,-4,-36,8],"only:config":[48,80,-33,-15,-58,-12,-9],"only:docs":[-26,-9,106,-50,23,-18,-26],"only:source":[-99,-49,-30,83,35,92,-32],"only:test":[-73,-62,-21,-8,-27,39,153],"only:testing":[-32,-27,-69,37,-24,56,59],"only:tooling":[82,-51,21,-24,5,-15,-19],"opens:adding":[-29,-8,44,19,-63,-14,51],"opens:altering":[-1,-29,4,-8,63,31,-60],"opens:building":[32,3,7,-26,-18,5,-4],"opens:checking":[-3,8,-9,3,0,-39,40],"opens:condition":[-7,19,-14,49,-9,-41,4],"opens:depending":[-32,6,-14,-14,61,-6,0],"opens:documenting":[-3,-21,-24,15,19,-8,22],"opens:enabling":[0,-4,-5,34,14,-25,-14],"opens:fault":[-1,0,2,-16,50,-33,-1],"opens:fixing":[33,-3,30,-16,-9,-47,12],"opens:guarding":[-16,-18,-14,23,24,-11,13],"opens:improving":[2,-5,19,26,-35,1,-8],"opens:integrating":[0,0,1,-1,-2,-4,6],"opens:logging":[-1,3,1,22,-25,10,-10],"opens:needless":[0,-1,-4,31,-22,-3,-1],"opens:negation":[-7,46,-8,-33,28,-13,-13],"opens:other":[35,3,-5,-2,-8,14,-37],"opens:removing":[-33,-5,13,-15,-55,85,10],"opens:restructuring":[-12,-6,6,-41,-34,77,11],"opens:structure":[6,-3,-2,-12,-11,24,-2],"opens:swapping":[14,20,-16,-59,19,55,-33],"opens:testing":[23,-3,-9,-18,29,-35,13],"says:absence":[8,-8,-23,52,-10,-8,-10],"says:adding":[-50,15,37,46,-31,-33,17],"says:altering":[20,-18,9,-27,-15,36,-6],"says:building":[77,78,-87,1,-39,4,-33],"says:callable":[-25,-5,-28,65,-6,26,-27],"says:checking":[-34,13,-45,22,39,25,-21],"says:condition":[32,-29,-33,0,38,-28,20],"says:depending":[47,-39,-57,18,43,-8,-3],"says:documenting":[-52,-8,182,-58,3,4,-71],"says:enabling":[-37,-24,0,110,34,-92,8],"says:fault":[-32,-26,-10,58,-15,2,22],"says:fixing":[37,-11,29,-24,83,-53,-61],"says:guarding":[-26,-14,-12,-28,89,-42,34],"says:improving":[37,-16,30,0,-59,29,-21],"says:integrating":[-58,118,-19,-45,-37,34,6],"says:logging":[-45,1,10,-17,15,52,-16],"says:needless":[-13,8,-73,38,-55,111,-16],"says:negation":[-39,26,-39,35,59,-26,-17],"says:removing":[-17,-24,15,11,-3,2,16],"says:restructuring":[-14,-9,4,-7,-13,31,8],"says:structure":[-18,-8,-20,-19,-27,120,-29],"says:swapping":[-23,37,-21,-19,-42,40,29],"says:testing":[-7,42,-75,-55,-45,61,78],"share:asset":[-4,-5,85,-15,-44,-6,-11],"share:build":[188,-29,-119,31,23,-110,15],"share:ci":[40,311,-117,-32,-130,-70,-2],"share:comments":[-39,-23,123,2,-80,-9,26],"share:config":[98,95,108,-141,-59,-39,-63],"share:docs":[-80,-44,288,44,-17,-82,-109],"share:source":[-99,-124,-156,44,176,214,-53],"share:test":[-155,-103,-168,52,23,82,269],"share:testing":[-59,-56,-121,63,87,69,18],"share:tooling":[124,-4,10,-63,10,-30,-47],"verb:add":[-2,-2,16,-9,3,-17,10],"verb:adjust":[-2,1,1,-2,-11,9,4],"verb:allow":[-2,-2,-1,16,-8,-1,-2],"verb:avoid":[0,0,0,1,11,-11,-1],"verb:build":[8,-1,1,-4,-4,1,0],"verb:bump":[-1,-1,-1,-3,8,0,-1],"verb:cal":[0,0,0,7,-4,-3,0],"verb:chang":[-2,-1,-3,-11,17,1,-1],"verb:consider":[-3,0,0,-3,11,-4,-1],"verb:convert":[0,0,0,4,-2,-3,1],"verb:correct":[-1,0,14,-11,14,-17,2],"verb:creat":[-1,-1,-2,-5,-7,10,7],"verb:disabl":[2,1,17,0,-15,-5,0],"verb:do":[-3,0,-2,-7,8,3,1],"verb:don\'t":[-1,9,-2,-9,6,-1,-2],"verb:drop":[-3,-4,-2,18,-4,0,-5],"verb:export":[-2,0,-1,4,-13,13,-1],"verb:expos":[0,0,-1,-4,-5,10,0],"verb:fetch":[-6,8,-1,-4,-2,6,-1],"verb:fix":[9,-3,-8,7,-14,9,1],"verb:get":[-1,0,0,-7,12,-3,-1],"verb:handl":[-6,0,-1,-8,18,-1,-1],"verb:ignor":[0,0,-1,-8,10,-3,2],"verb:implement":[0,0,-1,21,-9,-10,-1],"verb:import":[1,-1,0,-3,-1,5,0],"verb:improv":[0,0,4,5,0,-7,-1],"verb:includ":[-1,2,-2,-12,22,-6,-2],"verb:initial":[1,1,-1,6,-14,-1,8],"verb:mov":[-2,-3,2,-3,-7,7,6],"verb:only":[-4,4,0,-6,10,-5,1],"verb:pas":[0,0,0,1,-4,5,-1],"verb:prevent":[0,1,0,11,-9,-2,-1],"verb:provid":[0,1,0,5,-2,-1,-2],"verb:reduc":[0,0,0,6,9,-5,-8],"verb:releas":[0,0,-3,10,-4,-3,0],"verb:remov":[-1,-1,7,-17,19,0,-7],"verb:renam":[-3,2,-2,-3,-8,15,-2],"verb:replac":[5,0,2,-10,18,-10,-4],"verb:reset":[0,0,0,-5,21,-14,0],"verb:revert":[-5,0,-4,-5,15,-2,2],"verb:run":[-4,4,0,-1,-9,-1,12],"verb:set":[15,-9,-3,23,-13,-4,-9],"verb:simplify":[4,0,0,-4,3,-2,-1],"verb:skip":[-1,4,-1,10,-5,-6,0],"verb:stop":[-4,-1,0,-9,18,-7,3],"verb:support":[3,-2,-2,-10,15,-3,-1],"verb:switch":[3,-1,1,-2,-8,5,2],"verb:test":[-1,1,0,-4,6,-7,5],"verb:throw":[0,0,0,-5,-6,12,0],"verb:typo":[0,0,-3,0,4,-1,0],"verb:updat":[-7,2,9,-4,3,-4,1],"verb:upgrad":[-5,-1,-1,2,4,-1,1],"verb:us":[-5,5,-2,-4,-4,14,-5],"verb:warn":[0,0,0,5,-4,-1,-1],"word:a":[-4,-3,20,20,-6,-9,-19],"word:about":[0,0,4,0,-3,0,0],"word:accept":[0,0,0,-3,4,-1,0],"word:acces":[0,0,-1,-8,-2,10,0],"word:action":[-2,9,-1,-2,-3,-1,-1],"word:actual":[0,0,0,-6,0,7,-1],"word:add":[2,-2,12,6,18,-39,3],"word:adjust":[-2,1,1,-2,-11,9,4],"word:after":[3,3,-1,-13,1,5,2],"word:against":[-2,11,0,-2,-3,0,-4],"word:all":[-7,0,5,0,-7,11,-3],"word:allow":[-2,-2,-1,5,3,0,-3],"word:an":[-2,-1,-1,-4,16,-9,1],"word:and":[-10,2,-16,25,-12,17,-5],"word:api":[-6,2,-2,21,6,-15,-5],"word:are":[0,0,1,-2,-3,5,0],"word:argument":[0,0,0,-14,10,5,-1],"word:array":[0,0,-3,3,0,5,-3],"word:as":[-4,-5,23,-9,6,-7,-4],"word:assert":[-1,-1,0,11,0,-13,4],"word:assertion":[0,0,-4,0,0,21,-18],"word:at":[0,0,-1,-11,-6,14,4],"word:auth":[5,0,-2,-5,11,-11,3],"word:avoid":[-1,1,0,0,13,-14,2],"word:await":[0,0,0,-4,4,-3,3],"word:bas":[0,4,0,9,-10,-4,1],"word:be":[-1,1,1,-2,6,0,-6],"word:befor":[2,0,-1,-14,14,-1,0],"word:better":[1,-1,0,-6,0,9,-2],"word:block":[0,0,0,-8,-6,14,0],"word:body":[0,0,0,-5,-6,11,0],"word:branch":[-1,1,2,-9,29,-15,-7],"word:buffer":[-2,-1,0,8,16,-10,-11],"word:bug":[-1,-1,4,8,-23,14,0],"word:build":[12,16,-4,-1,-8,-8,-8],"word:bump":[-1,-1,-1,-3,8,0,-1],"word:bundl":[-5,-2,-2,6,3,0,-1],"word:button":[-1,-1,-3,18,-5,-5,-4],"word:by":[3,-4,-1,-5,5,4,-2],"word:cach":[-2,3,-2,-6,-3,11,-2],"word:cal":[-1,-1,-2,19,14,-28,-1],"word:callback":[0,0,-1,3,-8,7,-1],"word:can":[0,1,0,-3,-16,16,2],"word:cas":[-1,0,0,-3,-4,-2,11],"word:chang":[-5,-1,0,-14,21,-8,8],"word:character":[0,0,-1,-4,-4,9,0],"word:check":[-2,2,-7,1,18,3,-16],"word:checkout":[-1,6,-4,0,-1,0,-1],"word:ci":[-1,1,-2,-5,7,1,-1],"word:clas":[-2,-1,6,-5,-15,8,8],"word:clos":[-1,-1,-1,-3,-1,8,-1],"word:cod":[-1,1,6,2,11,-26,8],"word:color":[0,4,-1,3,-4,-5,3],"word:com":[0,0,0,0,5,-5,1],"word:command":[5,-1,1,-3,-6,-2,6],"word:comment":[-1,0,25,8,-26,0,-6],"word:commit":[-7,4,1,5,0,-1,-2],"word:condition":[-4,1,-2,-8,2,12,-1],"word:config":[-6,11,0,-1,-6,1,0],"word:configuration":[7,-4,2,0,-4,0,-1],"word:consider":[-3,0,0,-7,18,-5,-1],"word:consol":[0,0,0,-1,6,-5,0],"word:constant":[0,0,0,-1,-3,5,0],"word:content":[-1,0,13,-6,-11,6,0],"word:context":[0,0,0,3,-12,10,0],"word:correct":[-3,-1,12,1,26,-22,-12],"word:coverag":[3,-1,-3,-2,-2,-1,6],"word:creat":[-1,-2,-3,-9,-3,12,6],"word:data":[0,-1,-1,-13,5,11,-2],"word:debug":[4,0,-1,-2,-4,2,1],"word:default":[-1,0,-4,13,1,-13,3],"word:defin":[0,-1,-2,0,4,-1,-1],"word:definition":[-2,-1,-1,-3,2,6,-2],"word:delet":[-3,4,-1,1,-1,-11,12],"word:dep":[10,1,-1,-3,-3,-6,2],"word:dependency":[-2,-5,-3,3,17,-3,-6],"word:deprecat":[0,0,-4,6,6,-7,-1],"word:description":[-1,-1,-1,9,-2,-1,-4],"word:detail":[-1,-1,5,-4,5,-7,4],"word:directory":[0,0,-1,-4,7,-2,1],"word:disabl":[2,1,17,5,-20,-5,0],"word:do":[-3,4,-5,-7,-1,10,2],"word:doc":[-3,3,-11,3,12,-3,0],"word:documentation":[0,0,9,-6,-1,-2,0],"word:don\'t":[-1,9,-2,-9,6,-1,-2],"word:drop":[-3,-4,-3,19,-4,0,-5],"word:duplicat":[0,0,0,0,-9,7,2],"word:dur":[-3,-1,0,-2,-9,11,4],"word:each":[-1,0,0,-15,10,9,-2],"word:element":[-1,-1,-1,17,-4,-10,0],"word:els":[0,0,-1,-3,4,-8,7],"word:empty":[0,0,-1,8,-10,4,-1],"word:enabl":[0,3,0,-1,5,-6,0],"word:end":[-2,0,0,17,-2,-2,-11],"word:enforc":[3,-3,0,9,-6,-3,0],"word:ensur":[3,-4,-1,-5,5,-1,4],"word:enterpris":[-3,-1,0,14,-2,-5,-2],"word:entry":[0,0,-3,7,-4,1,-1],"word:environment":[-1,0,-1,-8,13,-4,0],"word:equal":[0,0,0,1,-5,4,0],"word:error":[-2,-2,-11,-3,10,25,-16],"word:escap":[0,0,0,-1,-8,10,-1],"word:esm":[-2,-1,-1,8,-2,-1,-1],"word:event":[-1,0,-6,27,9,-14,-16],"word:exampl":[0,0,14,-19,-9,15,0],"word:exception":[-2,-1,-3,18,-39,25,2],"word:exclud":[-2,0,0,1,5,-1,-2],"word:exist":[3,0,0,-1,5,-6,0],"word:expect":[-1,1,-7,10,0,-6,4],"word:explicit":[0,2,0,11,-7,-5,-1],"word:export":[-4,-2,-4,8,-7,11,-3],"word:expos":[0,0,-1,-4,-5,10,0],"word:expression":[0,-1,-2,-7,-1,8,3],"word:extend":[0,0,0,-4,5,0,0],"word:fail":[0,-4,-3,1,2,-1,5],"word:fals":[0,0,-1,16,-17,4,-1],"word:fetch":[1,8,-1,-7,-5,5,-1],"word:field":[4,0,-1,-4,6,-4,-1],"word:fil":[28,6,-1,-10,2,-15,-9],"word:filter":[0,0,-1,0,1,-2,4],"word:first":[0,0,-1,-10,16,-4,-1],"word:fix":[12,-4,1,-10,-6,9,-2],"word:flag":[-2,0,-1,-3,-11,10,6],"word:for":[-13,-1,1,9,24,-20,0],"word:form":[0,0,1,9,-10,1,-1],"word:format":[-4,0,13,2,-14,5,-2],"word:found":[0,0,-1,-9,12,-4,2],"word:from":[-22,3,8,-11,-12,29,5],"word:ful":[-1,-4,-1,-1,3,-4,7],"word:function":[0,-1,-3,-8,16,6,-10],"word:generat":[0,0,-1,15,3,-2,-14],"word:get":[-2,1,-1,-9,13,-6,4],"word:gh":[-3,-1,0,14,-3,-5,-2],"word:git":[-9,12,-1,4,-4,-1,-1],"word:github":[-2,-2,0,0,9,-3,-2],"word:global":[-1,-1,-5,17,-3,-5,-2],"word:handl":[-6,-1,0,-8,17,0,-2],"word:has":[-1,0,0,4,-6,0,3],"word:hash":[3,0,1,-1,-7,4,0],"word:hav":[-6,1,-1,0,8,0,0],"word:header":[-15,-1,16,-6,21,-14,-1],"word:helper":[-1,-1,0,9,-3,-2,-2],"word:history":[-6,8,-1,0,-2,0,2],"word:hook":[2,3,-1,11,-10,-4,-1],"word:http":[0,0,0,-5,5,-1,1],"word:id":[0,0,-5,11,-4,0,-1],"word:if":[-1,-4,-3,26,5,-31,9],"word:ignor":[-2,2,-1,-6,9,-4,2],"word:imag":[-1,1,0,11,-14,-2,6],"word:implement":[0,0,-1,21,-10,-9,-1],"word:import":[1,-1,-1,-4,-8,26,-12],"word:improv":[-1,-1,6,8,-2,-8,-2],"word:improvement":[8,-2,0,-6,-6,5,0],"word:in":[-6,7,16,-4,22,-34,0],"word:includ":[-5,7,0,-16,10,7,-3],"word:index":[-1,0,-1,-3,16,-15,4],"word:information":[-1,0,-2,-8,0,13,-1],"word:init":[0,0,0,-5,10,-4,0],"word:initial":[1,1,0,6,-12,-1,5],"word:input":[0,0,-1,-2,5,-2,0],"word:instanc":[0,0,-1,8,-8,2,0],"word:instead":[-1,-1,2,-5,-4,11,-2],"word:interfac":[0,0,-1,20,-15,-3,-1],"word:invalid":[-1,3,0,6,-2,-3,-1],"word:is":[-2,-1,-7,25,12,-14,-13],"word:issu":[-2,0,1,-28,24,-7,12],"word:it":[-1,2,-5,2,-5,8,-1],"word:jest":[1,1,-1,6,7,-7,-6],"word:js":[-4,-7,-2,1,-5,6,11],"word:json":[2,0,1,-6,-9,12,0],"word:key":[-1,0,0,14,-5,-8,-1],"word:languag":[0,0,0,5,-4,-1,0],"word:last":[0,0,-1,-4,0,5,0],"word:latest":[-5,-4,0,-2,3,4,3],"word:level":[-2,4,-1,-4,6,-5,2],"word:limit":[0,0,0,-1,-12,12,1],"word:lin":[0,0,-2,-9,13,-6,4],"word:link":[3,2,7,-9,5,-7,0],"word:lint":[-1,2,13,0,-13,-2,2],"word:list":[0,0,4,-2,-6,5,-1],"word:load":[-1,0,0,-5,4,3,-1],"word:log":[-1,-1,-4,-4,-32,38,4],"word:lts":[6,-8,1,-1,-2,0,3],"word:main":[0,0,-4,-2,-1,8,-1],"word:major":[0,4,-6,-2,5,0,1],"word:mak":[15,-15,1,0,-2,2,0],"word:manual":[0,0,-12,3,5,4,0],"word:map":[0,0,-1,-8,-6,17,-1],"word:mark":[-5,0,-6,1,11,0,-1],"word:master":[-3,5,0,0,3,0,-4],"word:match":[-1,1,-1,-2,4,1,-2],"word:merg":[0,0,0,-3,8,-4,0],"word:messag":[0,0,-10,1,8,-1,1],"word:method":[-3,0,-5,10,-25,19,4],"word:migrat":[0,0,0,9,-3,-6,1],"word:mis":[2,0,-1,-12,1,8,3],"word:mock":[2,-1,-1,-2,-1,-4,7],"word:mod":[3,-1,-2,-4,-16,18,1],"word:modul":[5,-1,-1,5,-10,2,0],"word:mor":[-2,5,3,-11,7,-16,12],"word:mov":[-2,-3,2,-3,-7,7,6],"word:multi":[0,0,0,-2,-1,0,4],"word:multipl":[-3,-2,0,12,9,-13,-3],"word:nam":[0,-1,-10,-4,3,16,-4],"word:new":[-2,0,-1,16,1,-16,1],"word:no":[-7,0,-7,23,-5,-1,-4],"word:nod":[15,-26,-6,19,1,8,-12],"word:non":[2,0,-1,-11,17,-10,3],"word:not":[-5,-1,-12,5,16,-8,5],"word:now":[-1,0,1,-3,6,-6,3],"word:npm":[-10,9,-10,-5,14,0,0],"word:nul":[-2,-1,-2,22,-7,-3,-7],"word:number":[0,0,0,8,27,-10,-24],"word:object":[-1,-1,-1,-8,5,2,3],"word:of":[-15,4,-5,5,25,-6,-7],"word:old":[0,0,-7,5,9,-7,0],"word:on":[-13,17,-2,-2,24,-3,-21],"word:only":[-5,5,0,-12,2,9,1],"word:open":[0,-1,0,-2,8,-5,0],"word:option":[-1,0,5,-16,11,-5,7],"word:or":[0,0,1,-7,4,2,0],"word:order":[4,-1,-2,5,-6,0,0],"word:other":[0,0,0,-5,3,2,0],"word:out":[0,1,-4,-6,-12,16,6],"word:output":[-12,-2,14,7,3,-6,-3],"word:overrid":[0,-1,0,-17,-13,12,19],"word:own":[0,0,0,-4,-3,7,0],"word:packag":[-1,-1,-10,-6,6,11,1],"word:pag":[-10,-2,17,-4,4,-5,0],"word:param":[0,0,0,-5,6,0,-1],"word:parameter":[-1,-1,-2,-18,47,-16,-9],"word:pas":[0,1,0,5,-4,1,-2],"word:path":[0,0,0,-6,37,-14,-17],"word:pattern":[0,1,8,-5,-2,-1,0],"word:peer":[-2,0,-1,-7,12,0,-2],"word:permission":[-1,1,-1,5,0,-4,-1],"word:pin":[-2,2,-1,-6,-2,7,2],"word:plugin":[-10,-3,8,1,-5,15,-6],"word:prettier":[5,1,0,-2,-11,3,3],"word:prevent":[0,1,0,10,-7,-5,2],"word:print":[0,0,0,2,-7,5,0],"word:proces":[-8,10,-1,-11,-6,9,8],"word:prop":[0,0,-2,8,-1,-5,-1],"word:proper":[-2,3,0,-4,4,-1,0],"word:property":[-1,-1,0,-5,16,-9,0],"word:publish":[-8,4,-2,3,5,-2,0],"word:pul":[0,4,0,-2,-4,-1,2],"word:push":[0,0,0,-2,4,-4,3],"word:query":[-2,-1,0,20,-12,-7,3],"word:quot":[0,0,0,-6,-7,14,0],"word:rather":[0,4,0,-4,-6,7,-1],"word:react":[12,1,-2,-3,-6,0,-2],"word:read":[-1,0,0,-2,4,-1,0],"word:recommend":[0,-1,-2,20,-14,-3,0],"word:reduc":[0,0,0,5,7,-2,-9],"word:redundant":[0,0,0,-2,6,-4,0],"word:referenc":[-1,4,10,-12,7,-5,-1],"word:regexp":[4,-4,0,-2,12,-10,1],"word:relat":[0,0,0,-7,9,-2,0],"word:releas":[-11,-1,-9,20,8,-8,1],"word:remot":[-2,5,-1,-2,1,-1,-1],"word:remov":[3,-4,6,-14,16,-1,-5],"word:renam":[-3,2,-2,-1,-8,14,-3],"word:render":[-6,0,0,7,2,-3,0],"word:renovat":[5,-2,3,-1,-4,0,-1],"word:replac":[5,0,2,-10,18,-10,-4],"word:report":[-1,0,1,-12,17,-3,-2],"word:repository":[1,4,-2,-5,11,-8,-2],"word:request":[0,3,-1,0,9,-1,-11],"word:requir":[-1,2,-11,8,14,-5,-7],"word:reset":[0,0,0,-4,21,-15,-1],"word:resolv":[0,0,-1,-3,-12,15,1],"word:result":[0,0,-1,-2,-6,3,6],"word:return":[-1,-1,-2,22,-36,18,-2],"word:revert":[-5,0,-8,-5,18,-2,2],"word:right":[-1,0,0,10,-5,-3,-1],"word:rol":[0,0,-1,11,-1,-4,-4],"word:run":[6,-4,-2,-14,-3,-6,22],"word:sam":[0,0,-1,10,1,-8,0],"word:script":[6,-5,-1,-2,0,0,3],"word:search":[0,0,0,-3,-16,20,0],"word:section":[0,0,-2,6,-4,0,-1],"word:security":[-1,1,0,6,-3,-2,0],"word:semantic":[-9,1,8,-4,5,-2,0],"word:server":[-1,-1,-1,-6,-11,12,9],"word:set":[14,-10,-5,28,-20,-4,-4],"word:setup":[6,-1,0,-3,-4,-2,4],"word:should":[0,0,0,-5,15,-9,0],"word:simplify":[4,0,0,-1,1,-3,-1],"word:siz":[-1,0,0,-1,1,-3,4],"word:skip":[-2,6,-1,6,-13,5,0],"word:snapshot":[4,-1,-1,0,-5,4,-2],"word:som":[4,-1,-5,-1,-12,15,0],"word:spac":[0,0,-4,1,18,-5,-10],"word:specify":[-2,0,1,-1,5,-3,1],"word:spel":[-2,-1,-5,-1,10,12,-13],"word:start":[4,-1,0,-6,-4,1,6],"word:statement":[-1,0,-1,-4,1,12,-7],"word:status":[0,0,1,10,-2,-8,0],"word:step":[-2,3,3,16,-7,2,-15],"word:stop":[-4,-1,0,-14,14,-1,6],"word:string":[-1,0,-1,11,-23,15,-2],"word:suggestion":[0,0,0,-1,4,-2,-2],"word:support":[-2,-5,-4,28,-9,-7,-1],"word:svg":[-7,-1,3,9,-2,-1,-1],"word:switch":[3,-1,1,0,-10,5,2],"word:syntax":[0,0,1,-1,-6,11,-5],"word:tabl":[-1,2,-1,0,-17,11,7],"word:tag":[-1,1,5,4,-2,-5,-1],"word:templat":[-3,2,7,-9,5,-1,-1],"word:temporary":[-2,0,19,-2,2,-17,0],"word:test":[-12,10,-4,-29,-12,10,36],"word:than":[0,4,0,-1,-7,5,-1],"word:that":[-3,8,-7,7,-13,1,6],"word:the":[-33,11,-12,8,14,4,8],"word:their":[0,4,0,14,-16,-1,0],"word:throw":[-2,-1,-2,-16,-7,28,-2],"word:tim":[-1,0,-1,-10,7,3,2],"word:timeout":[-2,2,-1,2,-7,13,-8],"word:titl":[-1,4,-5,5,-15,12,0],"word:to":[-23,2,-8,16,5,7,2],"word:token":[2,0,-4,1,11,-11,1],"word:trigger":[-2,2,0,-5,10,-5,0],"word:tru":[0,0,-1,14,-8,-4,0],"word:ts":[-1,0,-1,-6,7,-3,4],"word:typ":[1,0,-11,-8,8,12,-3],"word:typescript":[-1,1,-2,7,3,-4,-4],"word:undefin":[0,0,0,-8,13,-4,0],"word:unit":[-1,0,0,-1,-2,-1,6],"word:unnecessary":[0,0,-4,6,-10,-4,12],"word:unus":[-2,2,0,-2,-3,15,-10],"word:up":[-1,0,0,-4,-5,12,-1],"word:updat":[1,5,9,-7,-8,3,-2],"word:upgrad":[-4,-1,-1,2,4,-1,1],"word:url":[-1,-1,5,-15,22,-9,-1],"word:us":[-12,8,-1,-11,-5,11,10],"word:user":[5,-1,-2,9,-10,-1,0],"word:util":[-2,-1,0,-3,-3,-2,11],"word:utility":[0,0,0,0,0,5,-4],"word:v18":[-2,1,0,5,-3,0,-1],"word:v3":[-2,3,-4,-2,6,0,-1],"word:valid":[0,0,0,7,-3,-3,-1],"word:valu":[-1,-1,-2,-5,9,-3,2],"word:variabl":[-1,0,-2,21,-5,-10,-2],"word:verify":[-1,-1,0,-4,0,-6,13],"word:version":[13,-5,-6,7,-9,1,-1],"word:when":[12,-8,-3,-5,-5,14,-3],"word:wher":[0,0,-1,-9,7,-1,3],"word:which":[-1,-1,-1,-2,6,1,-2],"word:window":[17,3,-2,2,1,-5,-16],"word:with":[3,-4,5,-8,12,-14,5],"word:without":[0,0,0,-3,-4,7,0],"word:work":[0,0,0,10,-5,-4,0],"word:workaround":[0,0,0,5,-7,1,1],"word:workflow":[-1,7,1,-2,-3,0,-2],"word:wrap":[0,0,0,4,-4,-1,2],"word:writ":[0,0,-3,9,-3,-6,3],"word:wrong":[0,0,-4,11,1,-8,0],"word:x":[-2,1,-1,5,-2,-1,-1]}},"wording":{"types":["build","ci","docs","feat","fix","refactor","test"],"bias":[-21,-56,-62,26,67,46,0],"weights":{"opens:adding":[-28,-37,20,70,-44,21,-2],"opens:altering":[8,-19,24,-54,52,35,-46],"opens:building":[36,25,6,-14,-34,-6,-14],"opens:checking":[-13,-16,-17,-1,-11,-60,118],"opens:condition":[-4,63,-31,48,-20,-41,-15],"opens:depending":[-5,8,-37,-22,63,-16,10],"opens:documenting":[-11,-42,59,-12,-12,-22,39],"opens:enabling":[26,-24,-48,67,22,-21,-21],"opens:fault":[-4,-9,8,-28,59,-15,-11],"opens:fixing":[-17,8,56,-24,29,-39,-14],"opens:guarding":[5,-33,-34,20,16,-8,33],"opens:improving":[-9,-35,49,34,-16,-1,-22],"opens:integrating":[-3,-37,3,-5,-12,-12,66],"opens:logging":[-8,25,18,27,-39,13,-36],"opens:needless":[-1,-4,-6,58,-23,-12,-13],"opens:negation":[-11,81,-33,-35,36,-14,-23],"opens:other":[36,7,-25,1,-17,-5,3],"opens:removing":[-38,23,17,-53,-51,91,11],"opens:restructuring":[-23,8,11,-48,-42,81,13],"opens:structure":[61,-15,-20,6,-8,-8,-17],"opens:swapping":[-10,15,-1,-84,33,81,-34],"opens:testing":[17,10,-15,-10,36,-22,-16],"says:absence":[-26,-49,-50,60,30,34,1],"says:adding":[-36,24,25,65,-13,-42,-23],"says:altering":[-4,2,6,-45,-17,27,31],"says:building":[205,98,-41,-44,-77,-73,-67],"says:callable":[-51,-66,-62,82,26,53,18],"says:checking":[-57,51,-114,1,57,45,16],"says:condition":[-38,-13,-77,25,73,5,26],"says:depending":[170,28,-88,-54,3,-45,-14],"says:documenting":[-87,-3,244,-68,-11,-8,-66],"says:enabling":[-46,-38,-12,121,42,-92,24],"says:fault":[-70,8,16,59,-4,-9,0],"says:fixing":[24,-49,29,-38,71,-42,5],"says:guarding":[-18,3,-56,-30,110,-44,34],"says:improving":[-1,-39,73,10,-36,40,-46],"says:integrating":[-17,246,3,-117,-86,-43,14],"says:logging":[-19,-29,-76,-13,34,73,30],"says:needless":[-43,-6,-50,33,-75,123,18],"says:negation":[-29,31,-53,61,70,3,-83],"says:removing":[-29,-5,13,2,-5,24,-1],"says:restructuring":[-41,-26,2,19,5,47,-5],"says:structure":[-19,16,-3,-33,-36,105,-30],"says:swapping":[-63,38,-19,23,-48,46,23],"says:testing":[10,69,-104,-46,-71,-27,170],"verb:add":[4,-9,42,-25,-4,-21,13],"verb:adjust":[-2,6,-6,-2,-9,10,3],"verb:allow":[-2,-2,-7,23,-5,-1,-5],"verb:alway":[-1,-2,-5,-1,2,3,3],"verb:avoid":[-2,0,-1,3,19,-8,-9],"verb:bump":[6,-5,-3,-5,9,-2,0],"verb:cal":[-1,0,0,9,-2,-4,-2],"verb:chang":[-11,-12,-2,-13,24,13,2],"verb:check":[0,5,-2,9,4,-4,-11],"verb:consider":[-2,-1,-2,-6,17,-4,-3],"verb:convert":[-1,-1,-2,5,-2,-7,8],"verb:correct":[-4,-4,16,-11,21,-12,-5],"verb:creat":[-2,-6,-14,16,-9,10,5],"verb:disabl":[-2,1,15,3,-14,2,-3],"verb:do":[-4,7,-20,-9,12,12,3],"verb:document":[0,-1,10,-2,-4,-2,-2],"verb:don\'t":[-1,5,-6,-10,14,0,-2],"verb:drop":[0,-2,-7,23,-5,-2,-6],"verb:ensur":[8,-4,0,-4,-11,-3,15],"verb:exclud":[-2,6,-2,0,1,-1,-1],"verb:export":[-2,-2,-6,-3,-4,19,-2],"verb:expos":[-1,-1,-3,-2,-5,13,-2],"verb:fetch":[-3,9,-2,-6,0,6,-4],"verb:fix":[1,2,0,4,-16,5,4],"verb:get":[-3,-1,-3,-1,18,-4,-6],"verb:handl":[-1,-2,-2,-7,20,-2,-6],"verb:ignor":[-4,-1,-9,-8,17,-5,9],"verb:implement":[-2,3,-3,20,-7,-7,-4],"verb:import":[12,-3,-3,-2,0,-1,-3],"verb:improv":[-3,-3,-1,9,4,-8,2],"verb:includ":[-1,5,-8,-12,25,-4,-5],"verb:initial":[-6,2,-5,10,-22,-2,23],"verb:link":[0,-1,4,0,-1,0,-1],"verb:log":[-1,-1,2,3,-3,4,-3],"verb:mak":[-3,3,-11,3,7,1,-1],"verb:mention":[0,0,8,-1,-5,0,-2],"verb:minor":[0,-1,7,-2,-3,0,-1],"verb:mov":[-2,-1,5,-3,-13,5,9],"verb:only":[-3,19,-2,-14,9,-5,-4],"verb:pas":[-1,-2,-5,3,4,6,-5],"verb:pin":[-2,8,-1,-3,-4,0,2],"verb:prevent":[-1,1,-1,13,-6,-1,-5],"verb:reduc":[-1,-1,1,6,2,-7,2],"verb:releas":[-3,0,1,14,-6,-4,-3],"verb:remov":[-2,-12,21,-19,24,-9,-2],"verb:renam":[-3,17,3,-2,-6,-4,-5],"verb:replac":[4,-3,7,-10,20,-6,-12],"verb:reset":[-4,-3,-2,-7,30,-9,-6],"verb:revert":[-6,-3,-5,-6,18,-2,2],"verb:run":[-5,28,-5,-2,-11,-2,-3],"verb:set":[5,12,-17,30,-10,-4,-16],"verb:simplify":[6,-6,-2,-6,5,4,-1],"verb:skip":[-3,9,-3,9,-3,-6,-2],"verb:stop":[-4,4,1,-7,16,-5,-5],"verb:support":[8,-8,-15,-7,24,-3,1],"verb:switch":[3,-3,7,-6,-12,6,6],"verb:test":[-4,3,-2,-4,7,-4,4],"verb:throw":[-2,-1,-1,-2,-6,14,-2],"verb:typo":[0,-1,-4,-1,7,0,-1],"verb:updat":[26,-13,30,-9,0,-23,-10],"verb:upgrad":[-5,-4,-3,3,8,-1,1],"verb:us":[-9,11,-8,-10,1,16,-1],"verb:warn":[0,-1,3,6,-4,-1,-3],"word:a":[-12,-1,63,17,-17,-13,-36],"word:about":[-4,-8,33,-4,-10,-3,-4],"word:acces":[-1,-4,-3,-15,10,12,0],"word:action":[-6,20,11,-4,-13,-4,-5],"word:actual":[-1,-1,1,-12,3,11,-1],"word:add":[13,-17,26,4,13,-49,10],"word:adjust":[-2,6,-6,-2,-9,10,3],"word:after":[1,13,-4,-22,6,5,0],"word:against":[-2,30,1,-4,-7,-1,-17],"word:all":[-11,11,-4,1,-8,22,-10],"word:allow":[-3,-3,-8,3,17,1,-8],"word:alway":[-1,-2,-7,2,2,3,2],"word:an":[-3,-7,-4,5,19,-8,-2],"word:and":[-13,22,-25,28,-9,13,-16],"word:api":[-6,13,7,8,8,-19,-10],"word:are":[-2,-6,1,8,-3,2,0],"word:arg":[0,-3,-2,-4,7,3,-1],"word:argument":[-1,-2,-6,-11,17,6,-4],"word:array":[-1,-3,-13,5,5,7,0],"word:as":[-7,-12,77,-51,10,-5,-12],"word:assert":[-1,-2,0,17,1,-21,6],"word:assertion":[-2,-5,-3,1,0,25,-16],"word:async":[-1,-1,-5,3,3,1,0],"word:at":[-2,-1,-4,-14,-6,16,9],"word:auth":[6,-8,8,-10,3,-14,13],"word:avoid":[-5,10,0,1,15,-14,-8],"word:await":[-1,-2,-2,-3,5,-11,13],"word:badg":[-2,-2,25,-6,-10,-3,-3],"word:bas":[-1,0,-4,13,-8,1,-1],"word:basic":[-2,-1,-1,3,-4,-2,7],"word:be":[-2,3,9,-8,7,3,-12],"word:befor":[0,-1,-5,-11,30,-1,-12],"word:better":[1,-6,11,-9,-2,11,-6],"word:block":[-1,-1,16,-12,-8,11,-4],"word:body":[0,0,-1,-3,-10,15,-1],"word:branch":[-3,50,-10,-19,21,-26,-14],"word:break":[-1,-1,4,-2,-1,2,-1],"word:broken":[0,-2,10,-2,-6,-3,3],"word:browser":[-2,-2,1,0,-6,-4,13],"word:buffer":[-2,-3,-1,15,17,-15,-11],"word:bug":[0,-1,7,10,-25,15,-4],"word:build":[9,37,-10,2,-11,-8,-19],"word:bump":[6,-5,-3,-5,9,-2,0],"word:bundl":[2,-4,-3,3,5,-1,-1],"word:button":[-2,-2,-7,24,-5,-3,-5],"word:by":[-1,-8,-7,7,12,8,-11],"word:cach":[-8,20,-12,-8,16,5,-13],"word:cal":[-4,-10,-9,26,31,-20,-15],"word:callback":[-1,-2,-6,6,-4,10,-3],"word:can":[0,3,11,-12,-24,14,8],"word:cas":[-3,-7,-5,-10,-21,-10,56],"word:chang":[-16,-12,-2,-14,36,0,7],"word:character":[-1,-1,-2,-7,3,11,-3],"word:check":[-5,12,-14,2,20,8,-21],"word:checkout":[-1,15,-3,-1,-5,-1,-3],"word:ci":[-5,-8,15,-8,14,-2,-7],"word:clas":[-7,-5,1,-7,-14,4,28],"word:clean":[0,-1,5,-4,-3,-2,6],"word:clos":[-8,-7,-4,3,9,18,-12],"word:cod":[-4,19,18,-4,-1,-30,1],"word:color":[-2,2,-5,6,-5,-6,10],"word:com":[-1,0,-2,-1,7,-6,2],"word:command":[19,-5,5,-3,-14,-9,8],"word:comment":[-3,0,2,4,-23,6,14],"word:commit":[-8,6,9,4,-1,-4,-6],"word:compatibility":[2,-1,-1,-1,-3,-1,5],"word:condition":[-3,7,-7,-7,7,15,-12],"word:config":[-8,13,0,1,0,-4,-3],"word:configuration":[7,-9,19,-1,-9,-2,-5],"word:consider":[-2,-4,-2,-10,28,-5,-4],"word:consol":[0,-1,-3,-2,7,0,-1],"word:constant":[0,-1,-2,-1,-2,7,-1],"word:content":[-1,-1,5,-5,-2,8,-3],"word:context":[-1,-6,-5,3,-8,18,-1],"word:convert":[-1,-2,-3,4,1,-7,8],"word:correct":[-9,-7,19,-5,33,-18,-12],"word:coverag":[3,15,-2,-11,-9,-2,8],"word:creat":[-4,-8,-16,11,2,17,-2],"word:custom":[-1,-2,-1,-1,-2,0,7],"word:data":[-4,-8,-7,-7,12,16,-2],"word:debug":[11,5,-2,-11,-13,2,9],"word:default":[-4,-4,-4,18,10,-11,-5],"word:defin":[3,-2,-8,3,6,2,-4],"word:definition":[-1,-2,-11,1,5,12,-4],"word:delet":[-5,17,-7,-4,-3,-5,7],"word:dep":[11,7,-3,-8,-5,-3,0],"word:dependency":[27,-4,-14,-2,17,-9,-15],"word:deprecat":[-1,-4,2,11,6,-7,-7],"word:description":[-1,-2,1,11,-5,-2,-3],"word:detail":[-3,-6,25,-8,-1,-8,3],"word:directory":[-1,-3,1,-6,9,6,-5],"word:disabl":[-3,1,15,6,-17,1,-4],"word:do":[-6,9,-27,-8,9,21,2],"word:doc":[-6,15,-9,1,5,-4,-3],"word:document":[0,-1,8,1,-3,-2,-2],"word:documentation":[0,-1,9,-5,-1,-1,-1],"word:don\'t":[-1,9,-6,-10,11,0,-2],"word:drop":[-1,-2,-7,24,-6,-2,-6],"word:duplicat":[-3,0,-1,0,-11,14,0],"word:dur":[-2,-3,-2,-4,-2,15,-2],"word:each":[-2,-3,-15,-17,25,12,0],"word:element":[-4,-5,-13,21,10,-9,0],"word:els":[0,-1,-1,-2,7,-8,5],"word:empty":[-1,-2,-3,12,-7,8,-7],"word:enabl":[-1,6,1,-3,6,-3,-6],"word:end":[-3,-3,-2,13,-4,-3,1],"word:enforc":[3,-1,-1,13,-9,-3,-1],"word:ensur":[8,-4,-3,-7,-5,-3,14],"word:enterpris":[-8,-6,-1,21,1,-1,-5],"word:entry":[-1,-1,-4,8,-1,1,-2],"word:environment":[-1,5,-4,-9,13,-4,-1],"word:equal":[0,-2,-1,5,-6,5,-2],"word:error":[0,-16,-40,4,38,35,-22],"word:escap":[-1,-1,-2,-2,-2,11,-3],"word:esm":[-2,-1,-1,10,-5,-1,-1],"word:even":[0,-3,-2,-2,5,-1,3],"word:event":[-9,-4,-20,46,15,-16,-13],"word:exampl":[-1,-2,12,-8,-16,15,1],"word:exception":[-7,-6,-10,15,-34,41,1],"word:exclud":[-2,5,-2,2,3,-1,-4],"word:exist":[9,-3,1,-5,12,-4,-10],"word:expect":[-3,-4,-16,31,-6,-11,10],"word:explain":[-1,-2,24,-4,-4,-2,-11],"word:explicit":[-1,4,-1,13,-8,-4,-3],"word:export":[-3,-5,-7,-3,3,18,-4],"word:expos":[-1,-1,-3,-2,-4,13,-2],"word:expression":[-3,-3,-6,-13,10,12,2],"word:extend":[0,-1,6,-6,3,-1,-1],"word:fail":[-1,-4,-11,4,3,5,4],"word:fals":[-1,-2,-8,15,-6,5,-3],"word:featur":[0,0,4,-1,-3,0,0],"word:fetch":[8,8,-4,-11,-2,5,-4],"word:field":[11,-4,-3,-5,6,-4,-2],"word:fil":[47,35,-24,-23,5,-21,-19],"word:filter":[-3,-5,-9,2,3,-4,16],"word:find":[-6,-2,16,-4,-1,-1,-3],"word:first":[-2,-3,-3,-12,28,-4,-5],"word:fix":[15,-4,5,-12,-21,7,10],"word:flag":[-3,-2,-5,-6,-2,14,4],"word:flow":[9,-4,-2,-2,4,-1,-4],"word:fn":[-1,-2,-2,8,4,-3,-3],"word:for":[-48,3,11,0,18,-27,43],"word:form":[-3,-2,0,17,-8,0,-3],"word:format":[-5,2,17,3,-12,4,-10],"word:found":[0,-1,-4,-6,11,-3,2],"word:from":[-17,15,-5,7,-12,20,-9],"word:ful":[-1,-4,-2,-2,7,-4,5],"word:function":[-2,-6,-4,-4,20,12,-16],"word:g":[0,0,5,1,-4,0,-2],"word:generat":[-2,-2,-2,12,2,-4,-3],"word:get":[-7,0,3,-3,8,-10,9],"word:gh":[-8,-3,2,18,-3,-1,-5],"word:git":[-7,12,-7,2,0,-2,1],"word:github":[-2,-19,-4,4,22,-3,2],"word:global":[-1,-3,-3,23,-2,-6,-8],"word:group":[-1,-1,-3,-2,-2,8,1],"word:handl":[-3,-4,-2,-7,23,-1,-6],"word:has":[0,-1,-2,7,-5,-1,2],"word:hash":[4,-2,10,-4,-10,5,-2],"word:hav":[-1,9,-4,0,-1,-2,0],"word:header":[-6,-5,17,-13,30,-17,-6],"word:helper":[-1,-4,-2,18,-6,-5,1],"word:history":[-3,17,-4,-2,-6,-4,1],"word:hook":[2,-4,-10,22,-5,-4,0],"word:http":[-1,-1,-4,-5,6,-1,6],"word:id":[-2,-2,-9,22,-3,-1,-6],"word:if":[-5,-14,-10,45,12,-27,-2],"word:ignor":[-4,16,-12,0,14,-18,5],"word:imag":[-2,13,3,12,-24,-15,13],"word:implement":[-3,0,-5,20,-9,2,-5],"word:import":[7,-8,4,0,-6,16,-13],"word:improv":[-5,2,3,12,0,-12,-1],"word:improvement":[4,-3,-1,-6,-2,10,-2],"word:in":[-11,-6,-9,-1,43,-18,1],"word:includ":[-5,22,-5,-22,10,8,-9],"word:incorrect":[-1,-1,-1,-4,12,0,-5],"word:increas":[-1,17,-2,-1,0,-4,-10],"word:index":[-4,-3,-7,-6,28,-12,4],"word:information":[-4,-3,-7,-11,11,20,-6],"word:init":[-3,0,-1,-5,13,-1,-3],"word:initial":[-8,2,-2,9,-22,-3,23],"word:input":[-3,-4,-2,-1,14,0,-5],"word:instanc":[-3,-3,-1,7,-4,8,-3],"word:instead":[-1,-5,9,-5,-7,12,-3],"word:instruction":[-5,-2,25,-7,-5,-2,-4],"word:interfac":[-1,-1,-3,13,-9,8,-6],"word:into":[0,0,-2,-2,0,6,0],"word:invalid":[0,17,-5,7,-4,-12,-3],"word:is":[-6,-9,-10,29,16,-7,-13],"word:issu":[-7,2,13,-27,12,-14,21],"word:it":[-3,-1,2,12,-2,5,-12],"word:jest":[0,-7,3,14,15,-6,-19],"word:job":[-1,12,-4,-1,-4,0,-1],"word:join":[0,-1,-1,2,-6,-1,8],"word:js":[-4,-1,-3,-1,-6,5,10],"word:json":[0,-3,1,-4,-8,13,1],"word:key":[-5,-1,12,25,-11,-11,-10],"word:languag":[0,-1,5,8,-9,-2,-1],"word:last":[-1,-2,-5,1,5,6,-5],"word:latest":[-3,3,-12,-4,5,2,8],"word:legacy":[0,2,6,-5,0,-5,2],"word:level":[-2,1,12,-5,3,-21,11],"word:licens":[0,-1,6,-3,0,-1,-1],"word:limit":[-1,5,1,-3,-15,12,1],"word:lin":[-1,1,-13,-11,10,-5,19],"word:link":[10,2,27,-14,-9,-10,-6],"word:lint":[1,1,16,-4,-19,-5,11],"word:list":[-4,-5,47,-17,-19,9,-10],"word:load":[-4,-3,8,-9,13,2,-7],"word:local":[-1,-2,5,-4,-3,2,3],"word:log":[-7,-9,-17,-1,-19,39,14],"word:lts":[5,2,2,-2,-9,-2,3],"word:main":[0,0,-5,-5,1,12,-3],"word:major":[-3,2,-2,-5,2,-1,7],"word:mak":[13,-2,16,0,-8,-4,-16],"word:manual":[-3,-2,-1,0,1,7,-2],"word:map":[-2,-3,-4,-9,0,25,-7],"word:mark":[-3,-1,-6,-1,14,-1,-3],"word:master":[-2,28,2,-7,-13,-3,-5],"word:match":[-6,3,-12,1,14,11,-10],"word:matrix":[-5,18,-4,-2,-5,-1,-1],"word:md":[-4,-3,31,-3,-13,-4,-3],"word:mention":[0,-1,9,-1,-5,0,-2],"word:merg":[-2,-4,-4,-4,14,4,-4],"word:messag":[-4,0,-23,6,19,5,-2],"word:method":[-12,-9,-13,34,-22,23,-1],"word:migrat":[-2,-1,2,13,-6,-7,1],"word:minor":[-1,-1,14,-4,-6,-1,-1],"word:mis":[2,-3,2,-16,-2,7,11],"word:mock":[3,-5,-3,1,1,-4,8],"word:mod":[1,-5,-10,0,-12,22,3],"word:modul":[18,-3,-3,2,-16,2,0],"word:mor":[-3,7,9,-13,8,-8,0],"word:mov":[-2,-1,5,-3,-13,5,9],"word:multi":[-1,-6,-1,-8,-8,-1,26],"word:multipl":[-11,-8,-4,23,13,-6,-8],"word:nam":[2,-10,-21,-4,-2,21,14],"word:new":[-7,5,1,26,9,-30,-3],"word:no":[-2,6,-10,39,-14,-5,-13],"word:nod":[11,27,-6,10,-26,2,-18],"word:non":[2,0,-1,-21,22,-12,9],"word:not":[-8,-1,-57,11,45,6,4],"word:notic":[-1,-1,19,-2,-5,-7,-2],"word:now":[-3,-6,5,-3,11,-2,-3],"word:npm":[-10,8,-14,-3,18,-2,3],"word:nul":[-7,-6,-8,25,7,4,-16],"word:number":[-2,0,0,-1,16,-14,0],"word:object":[-3,-7,-4,-15,19,8,3],"word:of":[-26,-4,-20,6,35,11,-1],"word:off":[-3,-1,-1,-2,5,3,0],"word:old":[-1,-3,-3,10,8,-9,-3],"word:on":[-28,39,-14,-3,23,-8,-9],"word:only":[-6,17,2,-21,1,8,-2],"word:open":[-1,-1,-5,-3,12,-2,-1],"word:option":[-4,-7,29,-20,-4,-7,13],"word:order":[19,-4,1,-3,-10,2,-5],"word:org":[0,6,3,-1,-5,-1,-3],"word:other":[0,-1,1,-6,4,3,-1],"word:out":[-1,12,-20,-11,-16,11,24],"word:outdat":[0,-1,5,-2,-2,2,-1],"word:output":[-5,-4,14,3,6,0,-14],"word:overrid":[-4,-6,2,-11,-9,15,13],"word:own":[-1,-1,1,-2,-5,7,0],"word:packag":[-7,-5,-5,-1,11,9,-1],"word:pag":[-4,-7,21,-6,-1,-11,8],"word:param":[0,-1,-4,-3,10,-1,-1],"word:parameter":[-7,-9,-12,-24,66,-20,6],"word:pas":[-2,-4,-11,10,11,7,-10],"word:path":[-4,-4,-2,-8,37,-12,-7],"word:pattern":[0,7,4,-3,-6,-1,-1],"word:peer":[10,2,-3,-14,12,-1,-6],"word:performanc":[-1,16,-6,4,4,-8,-8],"word:permission":[-2,6,-3,12,-4,-5,-4],"word:pin":[-11,4,-3,-5,-10,13,10],"word:plugin":[-10,-20,41,-17,-5,19,-8],"word:pr":[-2,20,4,-3,-10,-7,-2],"word:pre":[-2,13,8,-8,3,-6,-8],"word:prettier":[9,1,-3,-3,-9,2,2],"word:prevent":[-1,0,-3,12,-2,-3,-2],"word:print":[0,-1,3,1,-7,6,-2],"word:proces":[-5,13,-4,-3,-17,-4,21],"word:promis":[0,-1,-1,7,-2,0,-3],"word:prop":[-2,-3,-5,15,3,-4,-4],"word:proper":[-1,3,-4,-6,8,-1,0],"word:property":[-6,-7,-10,-6,31,-5,3],"word:publish":[-2,5,1,1,5,-5,-5],"word:pul":[0,3,0,-2,-6,0,6],"word:push":[-1,3,-6,-5,1,-10,18],"word:put":[0,7,-6,-3,-3,3,2],"word:query":[-4,-8,-9,28,-10,-3,6],"word:quot":[-1,-1,6,-12,-5,16,-3],"word:rather":[-1,2,-4,-5,-3,9,2],"word:react":[51,0,-2,-15,-18,-9,-7],"word:read":[-1,-1,-4,-3,11,-1,-1],"word:readm":[-4,-3,34,-5,-11,-7,-4],"word:recommend":[-1,-4,2,20,-13,-1,-2],"word:reduc":[-1,-2,0,5,1,-4,1],"word:redundant":[0,0,2,-1,6,-4,-3],"word:referenc":[-2,-1,26,-14,2,-2,-8],"word:regex":[0,-1,-3,0,7,-1,-1],"word:regexp":[3,-3,-2,-2,14,-11,1],"word:relat":[0,0,3,-7,9,-3,-1],"word:releas":[-15,-1,23,9,5,-13,-8],"word:remot":[-1,26,-3,-10,-3,-6,-3],"word:remov":[0,-14,15,-15,21,-5,-2],"word:renam":[-3,16,2,2,-6,-5,-6],"word:render":[-3,-3,5,13,-4,-5,-3],"word:renovat":[7,27,-7,-4,-12,-7,-4],"word:replac":[4,-3,8,-10,20,-6,-12],"word:repo":[-3,6,0,3,-2,-7,2],"word:report":[-3,8,-5,-14,26,-4,-8],"word:repository":[0,19,-8,-9,18,-11,-9],"word:request":[-1,0,-4,18,-2,-3,-8],"word:requir":[-3,1,-10,26,7,-7,-14],"word:reset":[-4,-4,-3,-7,31,-9,-5],"word:resolv":[-1,-1,-8,3,-7,15,-2],"word:restor":[0,0,0,4,-4,0,1],"word:result":[0,-2,-1,-5,-6,-2,16],"word:return":[-4,-7,-7,28,-27,21,-5],"word:revert":[-6,-3,-3,-7,18,-2,2],"word:right":[-3,-2,-2,15,-1,-4,-3],"word:rol":[-2,-3,-10,23,1,-3,-6],"word:run":[8,48,-14,-14,-8,-14,-7],"word:sam":[-1,-2,-9,10,9,-5,-4],"word:scop":[-2,1,-2,5,2,-1,-3],"word:script":[12,2,0,-8,-3,-8,5],"word:search":[-3,-2,-5,-4,-11,31,-6],"word:section":[-2,-5,26,1,-9,-3,-9],"word:security":[-1,4,-2,10,-5,-4,-1],"word:select":[-1,-1,-3,5,6,-2,-4],"word:semantic":[-5,-10,40,-23,3,-6,1],"word:server":[-2,-5,-1,-10,-9,19,8],"word:set":[1,3,-26,47,-23,-4,2],"word:setup":[8,6,1,-13,-12,-8,19],"word:should":[-1,-5,2,-7,20,-4,-4],"word:simplify":[6,-6,-2,-3,4,3,-1],"word:siz":[-3,-4,-1,5,5,-6,4],"word:skip":[-6,18,2,-9,-16,3,7],"word:snapshot":[9,-9,-5,11,1,14,-21],"word:som":[13,-3,-11,2,-17,16,0],"word:spac":[-4,-7,-1,-2,15,-4,2],"word:specific":[-1,-3,1,3,-2,-3,4],"word:spel":[-1,-1,-8,-1,9,8,-7],"word:start":[8,-8,11,-9,-8,-1,7],"word:statement":[-4,-6,-6,-8,10,21,-7],"word:status":[-3,-4,4,11,3,-7,-4],"word:step":[-4,33,6,2,-19,-9,-8],"word:stop":[-6,6,-3,-13,13,5,-1],"word:string":[-3,0,-5,16,-13,16,-11],"word:styl":[-1,-1,-6,12,1,-1,-4],"word:suggest":[0,-1,7,-4,1,-1,-2],"word:suggestion":[-1,-2,-9,-4,8,-2,10],"word:support":[1,0,-26,43,-9,-10,1],"word:svg":[-3,-2,4,14,-5,-5,-3],"word:switch":[3,-3,7,-4,-13,5,6],"word:syntax":[-1,-3,8,-3,-9,12,-3],"word:tabl":[-3,1,5,-4,-26,11,16],"word:tag":[-4,5,1,8,3,-9,-5],"word:templat":[-7,14,26,-16,0,-9,-9],"word:temporary":[-3,0,16,-5,6,-9,-5],"word:test":[-12,30,-8,-43,-27,-8,67],"word:than":[-1,2,-5,1,-5,7,1],"word:that":[-3,15,-8,4,-18,-1,11],"word:the":[-37,-24,-24,11,34,21,20],"word:their":[0,3,-1,13,-14,1,-2],"word:throw":[-5,-6,13,-2,-9,21,-11],"word:tim":[-4,-7,-2,-7,8,2,9],"word:timeout":[-4,15,-6,1,-18,3,9],"word:titl":[-2,1,-13,13,-13,14,0],"word:to":[-18,-8,-15,13,22,12,-6],"word:todo":[0,-3,5,1,0,-4,2],"word:token":[3,-3,-4,1,10,-12,5],"word:top":[-1,-2,12,3,0,-10,-3],"word:trigger":[-11,17,1,-7,7,-4,-4],"word:tru":[0,-2,-2,16,-6,-4,-2],"word:ts":[-3,-4,-6,-7,13,-2,9],"word:typ":[6,-10,-47,5,34,29,-15],"word:typescript":[4,4,-16,11,4,0,-6],"word:typo":[-1,-2,6,-3,-7,-2,10],"word:undefin":[-1,0,-1,-8,13,-3,0],"word:unit":[-2,-4,-1,-5,-6,-6,24],"word:unnecessary":[-2,-8,-11,2,-6,4,20],"word:unus":[-2,13,-3,-7,-5,6,-3],"word:up":[-3,-3,-1,-6,-2,16,0],"word:updat":[33,2,33,-20,-13,-14,-20],"word:upgrad":[-2,-4,-4,3,9,-1,0],"word:url":[-4,-11,6,-15,35,-9,-2],"word:us":[-19,18,1,-31,0,11,20],"word:usag":[-1,-2,10,-7,4,2,-5],"word:user":[5,-3,-7,12,-6,1,-2],"word:util":[-3,-4,-7,2,2,4,5],"word:utility":[0,-1,-5,5,-3,8,-4],"word:v18":[-1,3,-1,7,-4,0,-3],"word:v3":[-3,10,-3,-3,1,-1,-2],"word:valid":[-1,-3,-1,18,-3,-5,-5],"word:valu":[-6,-8,-12,-1,23,7,-2],"word:variabl":[-5,-7,-13,14,-3,7,7],"word:verify":[-2,-6,0,-13,-8,-11,40],"word:version":[21,10,5,-2,-19,-12,-5],"word:warn":[-2,1,-1,-1,0,5,-1],"word:when":[9,-10,-5,4,12,27,-37],"word:wher":[0,-2,-1,-6,8,-1,2],"word:which":[-1,-2,-8,6,7,3,-4],"word:whitespac":[0,-1,0,5,-7,-1,3],"word:window":[13,9,-9,2,2,-7,-10],"word:with":[10,-21,2,-2,17,-15,9],"word:without":[-1,-4,4,-5,-3,10,-2],"word:work":[-2,-1,-5,14,-1,-6,1],"word:workaround":[0,-1,-8,5,-2,3,2],"word:workflow":[-2,33,0,-6,-13,-1,-11],"word:wrap":[-1,-2,1,5,-6,-2,5],"word:writ":[-1,-3,-11,8,3,-8,12],"word:wrong":[-1,-2,-3,12,4,-4,-5],"word:x":[-3,12,-7,12,-6,-6,-3]}}}');
;// CONCATENATED MODULE: ./src/analysis/detect/index.ts



function detectTypes(wording, change) {
    return rankTypes(types_model_namespaceObject, wording, change);
}
function detect({ message, change, project, config }) {
    if (change?.files.length === 0)
        return null;
    const [{ type, chance } = { type: 'chore', chance: 0 }] = detectTypes(message, change);
    return { type, scope: change && detectScope(change, project, config), confidence: confidenceOf(chance) };
}


/***/ }),

/***/ 4829:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P: function() { return /* binding */ guessTypes; }
/* harmony export */ });
/* unused harmony export WEIGHT_UNIT */
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7656);

const WEIGHT_UNIT = 100;
const rowsOf = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_0__/* .memoize */ .Bj)((weights) => new Map(Object.entries(weights)));
function guessTypes({ types, bias, weights }, features) {
    const rows = rowsOf(weights);
    const scores = bias.map(score => score / WEIGHT_UNIT);
    for (const [name, value] of features) {
        const row = rows.get(name);
        if (row)
            for (let at = 0; at < row.length; at++)
                scores[at] = (scores[at] ?? 0) + ((row[at] ?? 0) * value) / WEIGHT_UNIT;
    }
    const odds = scores.map(Math.exp);
    const total = odds.reduce((a, b) => a + b);
    return types
        .map((type, at) => ({ type, chance: (odds[at] ?? 0) / total }))
        .sort((a, b) => b.chance - a.chance);
}


/***/ }),

/***/ 9875:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B: function() { return /* binding */ kindOfPath; }
/* harmony export */ });
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7107);

const endingIn = (list) => (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .regex */ .yG) `\.${(0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .anyWord */ .Ro)(list)}$`;
const LOCKFILE = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .fileNamed */ .ch)(`
  package-lock.json npm-shrinkwrap.json pnpm-lock.yaml bun.lockb go.sum go.work.sum packages.lock.json
  package.resolved .terraform.lock.hcl [^/]+.lock(?:file)?`, 'i');
const GENERATED = new RegExp((0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .anyOf */ .EB)(/^(?:dist|out)\/|^packages\/[^/]+\/dist\//, (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .inFolder */ ._z)('node_modules vendor third_party __generated__ .yarn'), endingIn('min.js min.css js.map css.map pb.go pb.cc pb.h g.dart'), /_pb2\.py$|\.generated\.\w+$/));
const VENDORED = /^(?:node_modules|vendor|third_party)\//;
const CI = new RegExp((0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .anyOf */ .EB)(/^\.github\/(?:workflows|actions)\/|^\.(?:circleci|buildkite|ci|woodpecker|gitlab\/ci)\/|^ci\//, (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .fileNamed */ .ch)(`
    .gitlab-ci.ya?ml .travis.ya?ml .?appveyor.ya?ml azure-pipelines[^/]*.ya?ml bitbucket-pipelines.yml
    Jenkinsfile .drone.yml .cirrus.yml .?codecov.ya?ml`)));
const TEST = new RegExp((0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .anyOf */ .EB)((0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .inFolder */ ._z)('tests? specs? e2e cypress testdata fixtures? androidTest'), (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .inFolder */ ._z)(String.raw `__tests?[\w-]*__ __fixtures__ __mocks__ __snapshots__`), /\.Tests?\/|^Tests\//, /^t\//, /[._](?:test|spec|e2e|test-d|cy)\.(?!mdx?$)\w+$/, /^(?!(?:.*\/)?(?:src|lib|docs?)\/).*-(?:test|spec|e2e)\.(?:[cm]?[jt]sx?|rb|py|sh)$/, /^(?:test|tests)\.[cm]?[jt]s$|[a-z]Tests?\.(?:java|kt|cs|swift|php|scala)$|\.snap$/, (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .fileNamed */ .ch)('test_[^/]*.py tests.py conftest.py')));
const BUILD = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .fileNamed */ .ch)(String.raw `
  package.json pnpm-workspace.yaml Cargo.toml go.mod pom.xml Gemfile pyproject.toml setup.py setup.cfg
  requirements[^/]*.txt composer.json pubspec.yaml (?:GNU)?[Mm]akefile CMakeLists.txt meson.build
  BUILD(?:.bazel)? Dockerfile[^/]* gradle[^/]*.properties tsconfig[^/]*.json
  (?:webpack|rollup|rolldown|vite|babel|esbuild|tsup|tsdown)(?:.\w+)?.config.\w+
  [^/]+.(?:gradle|gradle.kts|gemspec|csproj|cmake|mk|bzl)`);
const PROSE = /\.(?:md|mdx|markdown|rst|adoc|asciidoc|txt)$/i;
const PROJECT_DOC_NAME = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .anyWord */ .Ro)(`
  readme changelog changes history contributing licen[sc]e notice authors code_of_conduct security`);
const PROJECT_DOC = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .regexWith */ .Et)('i') `(?:^|\/)${PROJECT_DOC_NAME}(?:[.-][\w-]+)?(?:\.(?:md|rst|txt|adoc))?$`;
const DOCS_FOLDER = /^(?:(?:packages|apps)\/[^/]+\/)?(?:docs?|documentation|website)\//i;
const SHIPPED_FOLDER = /(?:^|\/)(?:src|lib|app|templates?(?:-[^/]+)?|skills|prompts|content|locales?)\//;
const ASSET = new RegExp(endingIn(`
  png jpe?g gif svg webp avif ico bmp mp[34] webm mov wav ogg woff2? ttf otf eot pdf zip gz tgz jar`), 'i');
const CONFIG = new RegExp((0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .anyOf */ .EB)(endingIn('ya?ml json[c5]? toml cfg ini conf properties env'), (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .fileNamed */ .ch)('.[^/]+ CODEOWNERS [^/]+.config.[cm]?[jt]s')));
function kindOfPath(path) {
    if (LOCKFILE.test(path))
        return 'lockfile';
    if (CI.test(path))
        return 'ci';
    if (TEST.test(path) && !VENDORED.test(path) && !(DOCS_FOLDER.test(path) && PROSE.test(path)))
        return 'test';
    if (GENERATED.test(path))
        return 'generated';
    if (BUILD.test(path))
        return 'build';
    if (DOCS_FOLDER.test(path))
        return 'docs';
    if (PROJECT_DOC.test(path) && (PROSE.test(path) || /(?:^|\/)[A-Z_]+$/.test(path)))
        return 'docs';
    if (PROSE.test(path))
        return SHIPPED_FOLDER.test(path) ? 'source' : 'docs';
    if (ASSET.test(path))
        return 'asset';
    return CONFIG.test(path) && !/(?:^|\/)action\.ya?ml$/.test(path) ? 'config' : 'source';
}


/***/ }),

/***/ 8578:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Hk: function() { return /* binding */ changedLogic; },
/* harmony export */   IJ: function() { return /* binding */ branchesOf; },
/* harmony export */   Vd: function() { return /* binding */ isProgram; },
/* harmony export */   gD: function() { return /* binding */ isProduct; }
/* harmony export */ });
/* harmony import */ var _languages_code_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4182);
/* harmony import */ var _languages_registry_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7285);
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7107);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7656);




const PROGRAM = /^(?:[cm]?[jt]sx?|vue|svelte|py|rb|go|rs|java|kt|scala|swift|dart|cs|php|c|cc|cpp|exs?|lua|zig)$/;
const NOT_SHIPPED_FOLDER = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .anyWord */ .Ro)(String.raw `
  .[^/]+ scripts? hack ci examples? samples? demos? playgrounds? sandbox
  bench(?:es|marks?)? docs? site www stories test[\w-]* mocks?`);
const TOOLING_FOLDER = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .anyWord */ .Ro)('tools? tooling tasks xtask build');
const NOT_SHIPPED = new RegExp((0,_util_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .anyOf */ .EB)((0,_util_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .regex */ .yG) `(?:^|\/)${NOT_SHIPPED_FOLDER}\/`, (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .regex */ .yG) `^(?:(?:packages|apps|crates)\/[^/]+\/)?${TOOLING_FOLDER}\/`, /\.(?:stories|story|bench)\./, /^(?!(?:.*\/)?(?:src|lib|internal|pkg|cmd)\/)(?:.*\/)?(?:(?:danger|gulp|grunt|nox)file|tasks|conf|build)\.\w+$/, /(?:^|\/)(?:example|doc)[^/]*\.go$/), 'i');
const isProgram = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_3__/* .memoizeText */ .Ez)(path => PROGRAM.test((0,_languages_registry_js__WEBPACK_IMPORTED_MODULE_1__/* .extensionOf */ .je)(path)));
const isShipped = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_3__/* .memoizeText */ .Ez)(path => !NOT_SHIPPED.test(path));
function isProduct({ kind, path }) {
    return kind === 'source' && isShipped(path);
}
const CONDITION_WORD = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .anyWord */ .Ro)('if elif elsif unless for foreach while switch match case when guard');
const CONDITION = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .regex */ .yG) `(?:else )?${CONDITION_WORD} ?(?:\(|.*(?:[{:]$|[=<>!]|\w[.(]\w))`;
const EXIT = /(?:return|throw|raise|yield)\b(?!(?: [a-z]+){3})/;
const BRANCH = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .regex */ .yG) `^(?:\} ?)?(?:${CONDITION}|${EXIT})`;
const DECLARATORS = /(?:export |pub )?(?:(?:const|let|var|val|mut|final) )*/;
const ASSIGNMENT = /[\w$.[\]]+(?:: [\w<>[\]]+)? (?:[-+*/|&:?]{1,2})?= /;
const CALL = /(?:await )?[\w$.:]+\(.*\);?$/;
const STATEMENT = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .regex */ .yG) `^(?:${DECLARATORS}${ASSIGNMENT}|${CALL})`;
const ASSIGNS_A_STRING = / = "";?$/;
const KEYWORD = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .exactWord */ .Wg)(`
  const let var val function return if else this self new await async export undefined null void`);
const LONGEST_LINE = 400;
const TOKEN = /[\w$]+|[<>]=?|[!=]=|&&|\|\||[-+*/%!]/g;
const SHORT_TEXT = 4000;
const WORD = /\w/;
function tokenFinder(text) {
    if (text.length > SHORT_TEXT) {
        const tokens = new Set(text.match(TOKEN));
        return token => tokens.has(token);
    }
    return token => {
        const goesOn = WORD.test(token) ? WORD : /^[<>!]$/.test(token) ? /=$/ : undefined;
        for (let at = text.indexOf(token); at >= 0; at = text.indexOf(token, at + 1))
            if (!goesOn?.test(text.charAt(at - 1) + text.charAt(at + token.length)))
                return true;
        return false;
    };
}
function* changedLogic(file, side, { branchesOnly = false } = {}) {
    if (!isProgram(file.path))
        return;
    const isKnown = tokenFinder(file.hunks.map(hunk => hunk[side === 'added' ? 'removed' : 'added'].join('\n')).join('\n'));
    for (const hunk of file.hunks)
        for (const [at, text] of (0,_languages_code_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutComments */ .fx)(file.path, hunk[side]).entries()) {
            const code = text.length > LONGEST_LINE || text.includes('\\`') ? '' : (0,_languages_code_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutStrings */ .jg)(text).trim();
            const branches = BRANCH.test(code);
            if (!branches && (branchesOnly || !STATEMENT.test(code) || ASSIGNS_A_STRING.test(code)))
                continue;
            const tokens = (code.match(TOKEN) ?? []).filter(token => !KEYWORD.test(token) && !isKnown(token));
            if (tokens.length > 0)
                yield { line: hunk.start + (side === 'added' ? at : 0), tokens };
        }
}
const branchesOf = (file, side) => [
    ...changedLogic(file, side, { branchesOnly: true }),
];


/***/ }),

/***/ 3895:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   jI: function() { return /* binding */ isAuthored; },
/* harmony export */   oc: function() { return /* binding */ authoredFiles; },
/* harmony export */   qm: function() { return /* binding */ linesChanged; }
/* harmony export */ });
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7656);

const isAuthored = ({ kind }) => kind !== 'lockfile' && kind !== 'generated';
const authoredFiles = ({ files }) => files.filter(isAuthored);
function linesChanged(files) {
    return (0,_util_values_js__WEBPACK_IMPORTED_MODULE_0__/* .sum */ .cz)(files, ({ added, deleted }) => added + deleted);
}


/***/ }),

/***/ 4402:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A_: function() { return /* binding */ LEVELS; },
/* harmony export */   FN: function() { return /* binding */ MODES; },
/* harmony export */   M: function() { return /* binding */ ZERO_MINORS; },
/* harmony export */   Qe: function() { return /* binding */ ZERO_MAJORS; },
/* harmony export */   Vq: function() { return /* binding */ LINT_TARGETS; },
/* harmony export */   fG: function() { return /* binding */ PRESETS; },
/* harmony export */   ou: function() { return /* binding */ BUMPS; },
/* harmony export */   yY: function() { return /* binding */ FORMS; }
/* harmony export */ });
/* harmony import */ var _util_version_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6092);

const PRESETS = ['recommended', 'tiered', 'plain', 'area', 'gitmoji', 'conventional'];
const MODES = ['strict', 'warning', 'disabled'];
const LINT_TARGETS = ['commits', 'title', 'both'];
const LEVELS = ['error', 'warning', 'notice', 'off'];
const BUMPS = ['major', 'minor', 'patch', 'none'];
const ZERO_MAJORS = ['major', 'minor'];
const ZERO_MINORS = ['minor', 'patch'];
const FORMS = {
    type: { pattern: /^[A-Za-z][\w-]*$/, expected: 'one word of letters, digits and hyphens, such as `deps`' },
    version: { pattern: _util_version_js__WEBPACK_IMPORTED_MODULE_0__/* .STABLE_VERSION */ .rD, expected: 'a version such as `0.1.0`' },
    prerelease: {
        pattern: /^(?!(?:.*\.)?0\d+(?:\.|$))(?=.{1,100}$)[0-9A-Za-z-]+(?:\.[0-9A-Za-z-]+)*$/,
        expected: 'a name of letters, digits and hyphens, such as `rc` or `beta`',
    },
    range: { pattern: _util_version_js__WEBPACK_IMPORTED_MODULE_0__/* .VERSION_RANGE */ .jn, expected: 'a range such as `1.x` or `1.4.x`' },
    tagPrefix: {
        pattern: /^(?![-/.])(?!.*(?:\.\.|@\{|\/\/))[^\s~^:?*[\\]*$/,
        expected: 'text that a tag can start with, such as `v` or `api-v`',
    },
    ruleName: {
        pattern: /^[a-z][a-z0-9_-]{0,63}$/,
        expected: 'a name of lower-case letters, digits and hyphens, such as `names-a-test`',
    },
    webAddress: {
        pattern: /^https?:\/\/[^\s<>"`]{1,2000}$/,
        expected: 'an address that starts with `https://`',
    },
    extended: {
        pattern: /^(?:\.\.?\/.+|(?:(?!\.+\/)[\w.][\w.-]*\/){2}[^\n:]+@\w[\w./+-]*)$/,
        expected: 'a path that starts with `./` or `../`, or `owner/repo/path@ref`',
    },
    hash: { pattern: /^[0-9a-fA-F]{4,64}$/, expected: 'at least the first four characters of a commit hash' },
};


/***/ }),

/***/ 9329:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Fj: function() { return /* binding */ configError; },
/* harmony export */   G5: function() { return /* binding */ refuseHuge; },
/* harmony export */   TN: function() { return /* binding */ keyOf; },
/* harmony export */   Tp: function() { return /* binding */ parseDocument; },
/* harmony export */   VV: function() { return /* binding */ placeIn; }
/* harmony export */ });
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(17);
/* harmony import */ var _util_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6566);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9997);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7656);




function keyOf({ value }, key) {
    return Object.entries((0,_util_values_js__WEBPACK_IMPORTED_MODULE_3__/* .isRecord */ .u4)(value) ? value : {}).find(([name]) => name.trim().toLowerCase() === key)?.[1];
}
const placeIn = (file, line) => `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .printable */ .g$)(file)}${line === undefined ? '' : `:${line}`}`;
function configError(file, line, message) {
    return new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${placeIn(file, line)}: ${message}`);
}
function refuseHuge(text, file) {
    if (text.length > _util_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.configBytes)
        throw configError(file, undefined, 'The file is past the limit of 1 MiB for a config. Shorten it.');
}
function isTooDeep(value, depth = 0) {
    if (typeof value !== 'object' || value === null)
        return false;
    return depth > _util_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.configDepth || Object.values(value).some(item => isTooDeep(item, depth + 1));
}
function offsetOf({ isMap, isNode, isScalar, isSeq }, document, path) {
    let node = document.contents;
    let found = node;
    for (const step of path) {
        const wanted = String(step).toLowerCase();
        const pair = isMap(node) && node.items.find(({ key }) => isScalar(key) && String(key.value).toLowerCase() === wanted);
        node = pair ? pair.value : isSeq(node) ? node.items[Number(step)] : undefined;
        found = (pair ? pair.key : node) ?? found;
    }
    return isNode(found) ? found.range?.[0] : undefined;
}
function repeatedKey({ isScalar, visit }, document) {
    let repeated;
    visit(document, {
        Map(_, { items }) {
            const seen = new Set();
            for (const { key } of items)
                if (isScalar(key) && seen.size === seen.add(key.value).size)
                    repeated ??= key;
        },
    });
    return repeated;
}
function badAlias({ isAlias, visit }, document) {
    const anchors = new Set();
    let count = 0;
    let bad;
    visit(document, {
        Node(_, node) {
            if (!isAlias(node))
                anchors.add(node.anchor);
            else if (!anchors.has(node.source))
                bad ??= { alias: node, fault: 'is an alias with no anchor. Quote a value that starts with `*`.' };
            else if (++count > _util_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.yamlAliases)
                bad ??= {
                    alias: node,
                    fault: `is past the limit of ${_util_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.yamlAliases} aliases. Write the values out.`,
                };
        },
    });
    return bad;
}
async function parseDocument(text, file, { numbersAsText = false } = {}) {
    refuseHuge(text, file);
    const yaml = await __nccwpck_require__.e(/* import() */ 815).then(__nccwpck_require__.t.bind(__nccwpck_require__, 8815, 19));
    const lineCounter = new yaml.LineCounter();
    const lineAt = (offset) => offset === undefined ? undefined : lineCounter.linePos(offset).line;
    const errorAt = (offset, message) => configError(file, lineAt(offset), message);
    const tooDeep = errorAt(undefined, `The file nests past the limit of ${_util_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.configDepth} levels. Flatten it.`);
    try {
        const options = {
            lineCounter,
            uniqueKeys: false,
            prettyErrors: false,
            merge: true,
            logLevel: 'error',
        };
        const document = yaml.parseDocument(text.replace(/\r(?!\n)/g, '\n').replaceAll('\u00a0', ' '), options);
        const [error] = document.errors;
        if (error?.code === 'RESOURCE_EXHAUSTION')
            throw tooDeep;
        if (error?.code === 'MULTIPLE_DOCS')
            throw errorAt(error.pos[0], '`---` starts a second document here, and a config has one. Remove the line.');
        if (error) {
            const format = file.endsWith('.json') ? 'JSON' : 'YAML';
            throw errorAt(error.pos[0], `This is not valid ${format}: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(error.message, 200)}. Check the indentation, brackets and quotes.`);
        }
        const repeated = repeatedKey(yaml, document);
        if (repeated)
            throw errorAt(repeated.range?.[0], `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(String(repeated.toJSON()))} is set twice. Keep one.`);
        const bad = badAlias(yaml, document);
        if (bad)
            throw errorAt(bad.alias.range?.[0], `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(`*${bad.alias.source}`)} ${bad.fault}`);
        if (numbersAsText)
            yaml.visit(document, {
                Scalar(_, scalar) {
                    if (typeof scalar.value === 'number')
                        scalar.value = scalar.source;
                },
            });
        const value = document.toJS({ maxAliasCount: _util_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.yamlAliases });
        if (isTooDeep(value))
            throw tooDeep;
        return { value, lineOf: path => lineAt(offsetOf(yaml, document, path)) };
    }
    catch (error) {
        if (error instanceof _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb)
            throw error;
        if (error instanceof RangeError)
            throw tooDeep;
        const cure = `Keep within the limit of ${_util_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.yamlAliases} aliases.`;
        throw errorAt(undefined, `An alias cannot be read: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)((0,_util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error), 200)}. ${cure}`);
    }
}


/***/ }),

/***/ 1036:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CI: function() { return /* binding */ namedLayers; },
/* harmony export */   DU: function() { return /* binding */ configFrom; },
/* harmony export */   Hy: function() { return /* binding */ upwards; },
/* harmony export */   Yt: function() { return /* binding */ findLayers; },
/* harmony export */   fu: function() { return /* binding */ configPlaces; },
/* harmony export */   jU: function() { return /* binding */ readOwn; },
/* harmony export */   sR: function() { return /* binding */ CONFIG_INPUT; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _util_pattern_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(666);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9329);
/* harmony import */ var _own_file_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7325);
/* harmony import */ var _resolve_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(3863);





const CONFIG_INPUT = 'The input config';
const OWN_FILES = [
    '.gitwise.yml',
    '.gitwise.yaml',
    '.gitwise.json',
    '.github/gitwise.yml',
    '.github/gitwise.yaml',
    'package.json',
];
const SCRIPTS = [
    ['js', 'cjs', 'mjs'],
    ['ts', 'cts', 'mts'],
].flatMap(endings => ['.commitlintrc', 'commitlint.config'].flatMap(name => endings.map(ending => `${name}.${ending}`)));
const IMPORTED_FILES = [
    'package.json',
    'package.yaml',
    '.commitlintrc',
    '.commitlintrc.json',
    '.commitlintrc.yaml',
    '.commitlintrc.yml',
    ...SCRIPTS,
    '.commitmsgrc.md',
];
async function validated(document, file, inherited) {
    return (await Promise.all(/* import() */[__nccwpck_require__.e(934), __nccwpck_require__.e(756)]).then(__nccwpck_require__.bind(__nccwpck_require__, 7756))).validateLayer(document, file, inherited);
}
async function readOwn(file, text, source, folder = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(file)) {
    const document = await (0,_own_file_js__WEBPACK_IMPORTED_MODULE_3__/* .parseOwn */ .yQ)(file, text);
    if (!document)
        return null;
    const inherited = (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .keyOf */ .TN)(document, 'extends')
        ? await (await Promise.all(/* import() */[__nccwpck_require__.e(934), __nccwpck_require__.e(771)]).then(__nccwpck_require__.bind(__nccwpck_require__, 9771))).extendedLayers(document, file, folder, source)
        : [];
    return [...inherited, await validated(document, file, inherited)];
}
async function readImported(file, text, source) {
    if ((0,_own_file_js__WEBPACK_IMPORTED_MODULE_3__/* .isManifest */ .Yh)(file) && !(0,_own_file_js__WEBPACK_IMPORTED_MODULE_3__/* .manifestHas */ .AJ)(text, 'commitlint'))
        return null;
    const { importConfig } = await Promise.all(/* import() */[__nccwpck_require__.e(912), __nccwpck_require__.e(581)]).then(__nccwpck_require__.bind(__nccwpck_require__, 4962));
    const layer = await importConfig(file, source);
    return (layer && [{ ...layer, ...(await validated({ value: layer.settings, lineOf: () => undefined }, file)) }]);
}
function upwards(folder, names) {
    const parts = folder.split('/').filter(Boolean);
    const folders = [...parts.map((_, at) => `${parts.slice(0, parts.length - at).join('/')}/`), ''];
    return folders.flatMap(prefix => names.map(name => prefix + name));
}
function configPlaces(folder) {
    return [...upwards(folder, OWN_FILES), ...upwards(folder, IMPORTED_FILES)];
}
async function findLayers(source, folder) {
    for (const [names, read] of [
        [OWN_FILES, readOwn],
        [IMPORTED_FILES, readImported],
    ])
        for (const file of upwards(folder, names)) {
            const text = await source.read(file);
            const layers = text === null ? null : await read(file, text, source);
            if (layers)
                return layers;
        }
    return [];
}
async function namedLayers(file, text, source) {
    const isForeign = /(?:commitlint|commitmsgrc)[^\\/]*$|\.(?:[cm]?[jt]s|md)$/.test(file);
    const own = isForeign ? null : await readOwn(file, text, source);
    return own ?? (await readImported(file, text, source)) ?? [{ origin: file, settings: {} }];
}
function configFrom(layers, overrides) {
    (0,_util_pattern_js__WEBPACK_IMPORTED_MODULE_1__/* .placePatterns */ .bE)(layers.flatMap(({ patterns = [] }) => patterns));
    return (0,_resolve_js__WEBPACK_IMPORTED_MODULE_4__/* .resolveConfig */ .p)([...layers, ...overrides], layers.at(-1)?.origin ?? null);
}


/***/ }),

/***/ 7325:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   AJ: function() { return /* binding */ manifestHas; },
/* harmony export */   Yh: function() { return /* binding */ isManifest; },
/* harmony export */   yQ: function() { return /* binding */ parseOwn; }
/* harmony export */ });
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7656);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9329);


const isManifest = (file) => /(?:^|[\\/])package\.json$/.test(file);
function manifestHas(text, key) {
    if (!text.includes(`"${key}"`))
        return false;
    try {
        const manifest = JSON.parse(text);
        return (0,_util_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(manifest) && key in manifest;
    }
    catch {
        return true;
    }
}
async function parseOwn(file, text) {
    if (isManifest(file) && !manifestHas(text, 'gitwise'))
        return null;
    const document = await (0,_document_js__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(text, file, { numbersAsText: true });
    if (!isManifest(file))
        return document;
    const value = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(document.value) ? document.value.gitwise : undefined;
    return value === undefined ? null : { value, lineOf: path => document.lineOf(['gitwise', ...path]) };
}


/***/ }),

/***/ 3863:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  p: function() { return /* binding */ resolveConfig; }
});

// EXTERNAL MODULE: ./src/message/types.ts
var message_types = __nccwpck_require__(3274);
// EXTERNAL MODULE: ./src/rules/on-message.ts + 15 modules
var on_message = __nccwpck_require__(4174);
// EXTERNAL MODULE: ./src/rules/presets.ts
var presets = __nccwpck_require__(3667);
// EXTERNAL MODULE: ./src/rules/rule.ts
var rules_rule = __nccwpck_require__(281);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __nccwpck_require__(7656);
// EXTERNAL MODULE: ./src/model/workspace.ts
var workspace = __nccwpck_require__(5396);
;// CONCATENATED MODULE: ./src/config/release/resolve.ts

const DEFAULTS = {
    branches: null,
    tagPrefix: null,
    zeroMajor: 'major',
    zeroMinor: 'minor',
    initial: '0.1.0',
    prerelease: null,
    squashLines: false,
    rules: [],
    overrides: {},
};
function givenSeries(settings) {
    const { initial, overrides, recorded } = settings;
    const given = {
        branches: settings.branches,
        tagPrefix: settings['tag-prefix'],
        zeroMajor: settings['zero-major'],
        zeroMinor: settings['zero-minor'],
        ...(initial !== undefined && { initial: initial.replace(/^v/, ''), hasInitial: true }),
        prerelease: settings.prerelease,
        squashLines: settings['squash-lines'],
        rules: settings.rules,
        overrides: overrides &&
            Object.fromEntries(Object.entries(overrides).map(([hash, message]) => [hash.toLowerCase(), message])),
        sections: settings.sections,
        api: settings.api,
        changelog: settings.changelog,
        files: settings.files,
        manifests: settings.manifests,
        members: settings.members,
        bodyHeaders: settings['body-headers'],
        cancelReverts: settings['cancel-reverts'],
        mergeTitles: settings['merge-titles'],
        emptyCommits: settings['empty-commits'],
        firstPrerelease: settings['first-prerelease'],
        releaseAs: settings['release-as']?.replace(/^v/, ''),
        minimum: settings.minimum?.replace(/^v/, ''),
        since: settings.since?.toLowerCase(),
        recorded: typeof recorded === 'string'
            ? { version: recorded.replace(/^v/, ''), file: 'release.recorded' }
            : recorded,
    };
    return Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
}
function withPrerelease(settings, prerelease) {
    const branches = settings.branches?.map(entry => typeof entry === 'string' ? entry : { ...entry, prerelease });
    return { ...settings, branches, prerelease };
}
function resolveRelease(release) {
    const { packages = {}, root = null, cascade = false, groups = [] } = release;
    const seriesOf = (settings) => givenSeries(release.isPrereleaseForced ? withPrerelease(settings, release.prerelease) : settings);
    const folder = (path) => path
        .split(/[\\/]/)
        .filter(part => part !== '' && part !== '.' && part !== '**')
        .join('/');
    return {
        ...DEFAULTS,
        ...seriesOf(release),
        ...(release.forge && { forge: release.forge }),
        root,
        cascade: typeof cascade === 'object' ? cascade.through : cascade ? workspace/* DEPENDENCY_KINDS */.S : [],
        ...(typeof cascade === 'object' && cascade['linked-only'] && { cascadesLinkedOnly: true }),
        groups,
        ...(release.ranges && { ranges: release.ranges }),
        packages: packages === 'auto'
            ? packages
            : Object.entries(packages).map(([name, setting]) => ({
                name,
                path: folder(setting.path),
                ...(setting.include && { include: setting.include }),
                ...(setting.exclude && { exclude: setting.exclude }),
                tagPrefix: null,
                ...seriesOf(setting),
            })),
    };
}

;// CONCATENATED MODULE: ./src/config/resolve.ts






const DEFAULT_ADVICE = { files: [1, 2, 5], lines: [10, 50, 200], directories: [1, 1, 3] };
function merge(weaker, stronger) {
    if (!(0,values/* isRecord */.u4)(weaker) || !(0,values/* isRecord */.u4)(stronger))
        return stronger;
    const keys = Object.entries(stronger).map(([key, value]) => [key, merge(Object.hasOwn(weaker, key) ? weaker[key] : undefined, value)]);
    return { ...weaker, ...Object.fromEntries(keys) };
}
function resolveTypes(preset, all) {
    const types = new Map(message_types/* BUILT_IN_TYPES */.Zc);
    if (preset === 'area')
        types.set('revert', { tier: 2, bump: 'none' });
    let allowedTypes = [...types.keys()].filter(type => type !== 'security' || preset !== 'conventional');
    for (const { types: given } of all) {
        if (!given)
            continue;
        const entries = Array.isArray(given) ? given.map(name => [name, {}]) : Object.entries(given);
        const names = entries.map(([name]) => name.toLowerCase());
        for (const [name, setting] of entries)
            types.set(name.toLowerCase(), { ...(types.get(name.toLowerCase()) ?? message_types/* NEW_TYPE */.CB), ...setting });
        allowedTypes = (0,values/* unique */.Am)(Array.isArray(given) && names.length > 0 ? names : [...allowedTypes, ...names]);
    }
    return { types, allowedTypes };
}
function resolveGrammar(preset, { header = {}, commitlint = {} }, types) {
    const source = header.pattern ?? commitlint['header-pattern'];
    const groups = header.pattern ? [] : (commitlint['header-correspondence'] ?? ['type', 'scope', 'subject']);
    return {
        form: preset === 'plain' || preset === 'area' || preset === 'gitmoji' ? preset : 'conventional',
        prefix: header.prefix || null,
        pattern: source ? { source, groups } : null,
        types,
    };
}
function resolveScopes(all) {
    let scopes = new Map();
    for (const { scopes: given } of all)
        if (given)
            scopes = new Map((Array.isArray(given)
                ? given.map(name => [name, scopes.get(name.normalize()) ?? []])
                : [...scopes, ...Object.entries(given)]).map(([name, globs]) => [name.normalize(), globs]));
    return scopes;
}
function resolveRule(name, preset, all, isImplied) {
    const given = all.map(({ rules, 'custom-rules': custom }) => {
        const level = custom?.[name]?.level;
        return rules?.[name] ?? (level && { level });
    });
    const { level, ...options } = given.reduce((merged, setting) => ({ ...merged, ...setting }), {});
    const usual = (0,presets/* presetSetting */.c)(preset, name);
    const isAskedFor = Object.keys(options).length > 0 || isImplied;
    return {
        level: level ?? (usual.level === 'off' && isAskedFor ? 'error' : usual.level),
        options: { ...usual.options, ...options },
    };
}
function resolveRules(preset, all, hasScopes, custom) {
    const implied = on_message/* messageRules */.V.filter(({ impliedBy }) => impliedBy === 'scopes').map(({ name }) => name);
    const names = [
        ...(0,presets/* presetRuleNames */.s)(preset),
        ...implied,
        ...custom,
        ...all.flatMap(({ rules }) => Object.keys(rules ?? {})),
    ];
    return new Map(names.map(name => [
        name,
        resolveRule(name, preset, all, custom.includes(name) || (hasScopes && implied.includes(name))),
    ]));
}
function resolveStyle(preset, rules) {
    return on_message/* messageRules */.V.reduce((style, rule) => {
        const { level = 'off', options = {} } = rules.get(rule.name) ?? {};
        return level === 'off' ? style : { ...style, ...rule.style?.((0,rules_rule/* optionValues */.ib)(rule, options), preset) };
    }, {});
}
function resolveConfig(layers, file = null) {
    const all = layers.map(({ settings }) => settings);
    const last = (key) => all.findLast(settings => key in settings)?.[key];
    const section = (key) => all.reduce((merged, settings) => merge(merged, settings[key] ?? {}), {});
    const preset = last('preset') ?? 'recommended';
    const scopes = resolveScopes(all);
    const customRules = new Map(Object.entries(section('custom-rules')).map(([name, rule]) => [name, { ...rule, name }]));
    const rules = resolveRules(preset, all, scopes.size > 0, [...customRules.keys()]);
    const { types, allowedTypes } = resolveTypes(preset, all);
    return {
        preset,
        mode: last('mode') ?? null,
        lint: last('lint') ?? 'commits',
        failOnWarnings: last('fail-on-warnings') ?? false,
        grammar: resolveGrammar(preset, { header: section('header'), commitlint: section('commitlint') }, types),
        types,
        allowedTypes,
        scopes,
        rules,
        customRules,
        helpUrl: last('help-url') ?? null,
        style: resolveStyle(preset, rules),
        ignore: {
            authors: [],
            headers: [],
            commits: [],
            paths: [],
            before: null,
            labels: [],
            ...section('ignore'),
        },
        release: resolveRelease(section('release')),
        advice: { ...DEFAULT_ADVICE, ...section('advice') },
        commit: { checks: [], templates: {}, ...section('commit') },
        commitlint: section('commitlint'),
        file,
        layers,
    };
}


/***/ }),

/***/ 594:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   FK: function() { return /* binding */ buildReport; },
/* harmony export */   c6: function() { return /* binding */ fails; }
/* harmony export */ });
/* unused harmony export failingRulesOnly */
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7656);

function fails({ level }, { failOnWarnings }) {
    return level === 'error' || (level === 'warning' && failOnWarnings);
}
function failingRulesOnly(config) {
    const failing = [...config.rules].filter(([, { level }]) => level !== 'off' && fails({ level }, config));
    return { ...config, rules: new Map(failing) };
}
function buildReport(config, judged) {
    const { commits, title, findings: others, gaps } = judged;
    const { findings: onTitle = [], ...titleReport } = title ?? {};
    const findings = [...onTitle.map(finding => ({ ...finding, about: 'title' })), ...others];
    const all = [
        ...commits.filter(commit => commit.findings.length > 0).flatMap(commit => commit.findings),
        ...findings,
    ];
    const count = (level) => (0,_util_values_js__WEBPACK_IMPORTED_MODULE_0__/* .sum */ .cz)(all, finding => Number(finding.level === level));
    const scores = (title ? [...commits, title] : commits)
        .filter(({ body }) => body?.needed)
        .map(({ body }) => body?.score ?? 0);
    return {
        schema: 1,
        valid: !all.some(finding => fails(finding, config)),
        counts: {
            commits: judged.count ?? commits.length,
            errors: count('error'),
            warnings: count('warning'),
            notices: count('notice'),
        },
        score: scores.length === 0 ? null : Math.round((0,_util_values_js__WEBPACK_IMPORTED_MODULE_0__/* .sum */ .cz)(scores, score => score) / scores.length),
        commits,
        ...(title && { title: titleReport }),
        findings,
        gaps,
        ...(config.helpUrl !== null && all.length > 0 && { helpUrl: config.helpUrl }),
    };
}


/***/ }),

/***/ 301:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $6: function() { return /* binding */ textAt; },
/* harmony export */   DQ: function() { return /* binding */ readPullRequest; },
/* harmony export */   PC: function() { return /* binding */ labelsOf; },
/* harmony export */   fK: function() { return /* binding */ valueAt; },
/* harmony export */   jj: function() { return /* binding */ idAt; }
/* harmony export */ });
/* harmony import */ var _git_records_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8830);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7656);


function valueAt(json, path) {
    return path.split('.').reduce((value, key) => ((0,_util_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecord */ .u4)(value) ? value[key] : undefined), json);
}
function textAt(json, path) {
    const value = valueAt(json, path);
    return typeof value === 'string' && value !== '' ? value : null;
}
function idAt(json, path) {
    return (0,_git_records_js__WEBPACK_IMPORTED_MODULE_1__/* .asId */ .gR)(textAt(json, path));
}
function labelsOf(pull) {
    const labels = valueAt(pull, 'labels');
    return Array.isArray(labels) ? labels.flatMap(label => textAt(label, 'name') ?? []) : [];
}
function readPullRequest(json) {
    const number = valueAt(json, 'number');
    if (typeof number !== 'number')
        return null;
    return {
        number,
        title: textAt(json, 'title') ?? '',
        description: textAt(json, 'body') ?? '',
        draft: valueAt(json, 'draft') === true,
        merged: valueAt(json, 'merged') === true,
        author: textAt(json, 'user.login') ?? '',
        labels: labelsOf(json),
    };
}


/***/ }),

/***/ 8106:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Bx: function() { return /* binding */ readCloneSettings; },
/* harmony export */   I8: function() { return /* binding */ findCheckout; },
/* harmony export */   S4: function() { return /* binding */ readConnectionSettings; },
/* harmony export */   bP: function() { return /* binding */ surelyHasAllTags; },
/* harmony export */   oX: function() { return /* binding */ wasFetchedWithoutTags; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(17);
/* harmony import */ var _util_folders_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3269);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(8830);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5986);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7667);






async function findCheckout(cwd, workspace, env) {
    const tops = (0,_util_folders_js__WEBPACK_IMPORTED_MODULE_2__/* .withAncestors */ .f)(cwd).filter(path => path === cwd || (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(path, node_path__WEBPACK_IMPORTED_MODULE_0__.sep).startsWith((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(workspace, node_path__WEBPACK_IMPORTED_MODULE_0__.sep)));
    return (0,_repository_js__WEBPACK_IMPORTED_MODULE_3__/* .findRepository */ .W1)({
        cwd,
        env: { ...env, ..._repository_js__WEBPACK_IMPORTED_MODULE_3__/* .OFFLINE */ .GS, GIT_CEILING_DIRECTORIES: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(workspace) },
        options: tops.flatMap(path => ['-c', `safe.directory=${path.replaceAll(node_path__WEBPACK_IMPORTED_MODULE_0__.sep, '/')}`]),
    }).catch((error) => {
        if (error instanceof _util_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GitwiseError */ .x7)
            return null;
        throw error;
    });
}
async function readCloneSettings(repository) {
    const settings = await (0,_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .readGitConfig */ .$X)(repository, String.raw `^(remote\..*\.(url|fetch|tagopt|promisor)|extensions\.partialclone)$`);
    return {
        originUrl: settings.get('remote.origin.url') ?? null,
        partial: [...settings.keys()].some(name => /\.(?:promisor|partialclone)$/.test(name)),
        singleBranch: /^\+refs\/heads\/[^*]+$/.test(settings.get('remote.origin.fetch') ?? ''),
        noTags: settings.get('remote.origin.tagopt') === '--no-tags',
    };
}
const CONNECTING = String.raw `^(url|http|credential|protocol|ssh)\.|^core\.(sshcommand|askpass|gitproxy)$|^remote\.origin\.(proxy|uploadpack)$`;
async function readConnectionSettings({ git }) {
    const fields = (0,_records_js__WEBPACK_IMPORTED_MODULE_5__/* .fieldsOf */ .Pf)((await git.lookUp(['config', '-z', '--show-scope', '--get-regexp', CONNECTING])) ?? '');
    return fields
        .filter((_, at) => at % 2 === 1 && ['local', 'worktree'].includes(fields[at - 1] ?? ''))
        .map(field => {
        const [name = '', ...lines] = field.split('\n');
        return [name, lines.length === 0 ? 'true' : lines.join('\n')];
    });
}
function lastFetchOf(repository, branch) {
    const moves = (0,_repository_js__WEBPACK_IMPORTED_MODULE_3__/* .readGitFile */ .v3)(repository, `logs/refs/remotes/origin/${branch}`) ?? '';
    return moves.match(/\t(?!update by push).*/g)?.at(-1) ?? '';
}
function surelyHasAllTags(repository, primaryBranch) {
    if ((0,_repository_js__WEBPACK_IMPORTED_MODULE_3__/* .readGitFile */ .v3)(repository, 'FETCH_HEAD') === null)
        return true;
    return / --tags\b|refs\/tags\/\*/.test(lastFetchOf(repository, primaryBranch));
}
function wasFetchedWithoutTags(repository, refs, primaryBranch) {
    const fetched = (0,_repository_js__WEBPACK_IMPORTED_MODULE_3__/* .readGitFile */ .v3)(repository, 'FETCH_HEAD');
    if (!fetched || fetched.includes("\ttag '"))
        return false;
    if (!fetched.includes("\tbranch '") && refs.tags.size === 0)
        return true;
    const command = lastFetchOf(repository, primaryBranch);
    return command.includes(' --no-tags') && !command.includes('refs/tags/*');
}


/***/ }),

/***/ 9102:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Be: function() { return /* binding */ listHashes; },
/* harmony export */   Bz: function() { return /* binding */ extendGraph; },
/* harmony export */   Tp: function() { return /* binding */ streamCommits; },
/* harmony export */   dC: function() { return /* binding */ readTreeIds; },
/* harmony export */   li: function() { return /* binding */ streamUpTo; }
/* harmony export */ });
/* unused harmony exports streamOldestFirst, readRange, readCommits, summaryOf, listCommits, countCommits, findShallowEnd */
/* harmony import */ var _util_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6566);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8830);


const STORED = '%P%n%an%n%ae%n%B%x00';
const DETAILED = '%P%n%aN%n%aE%n%B%x00%T %aI %ct%x00';
const FIELD_ROOM = 4096;
const OWN_MAILMAP = ['-c', 'mailmap.file=', '-c', 'mailmap.blob=HEAD:.mailmap'];
async function* revList({ git }, selection, args) {
    const { tips, exclude = [], excludeRefs = [], paths = [], since, most } = selection;
    if (tips.length === 0)
        return;
    const limits = [
        selection.tipsOnly && '--no-walk=unsorted',
        selection.firstParent && '--first-parent',
        selection.noMerges && '--no-merges',
        since !== undefined && `--max-age=${Math.max(0, Math.floor(since / 1000))}`,
        most !== undefined && `--max-count=${most}`,
    ].filter(limit => typeof limit === 'string');
    const refs = excludeRefs.map(kind => `--${kind}`);
    const isOneLine = (path) => !/[\r\n]/.test(path);
    yield* git
        .with({ options: paths.length > 0 ? [...OWN_MAILMAP, '--literal-pathspecs'] : OWN_MAILMAP })
        .stream([
        'rev-list',
        ...args,
        ...limits,
        '--stdin',
        '--not',
        ...refs,
        '--',
        ...paths.filter(path => !isOneLine(path)),
    ], (0,_records_js__WEBPACK_IMPORTED_MODULE_1__/* .asLines */ .Ih)([...tips, ...exclude.map(id => `^${id}`), '--', ...paths.filter(isOneLine)]));
}
function formatted(repository, selection, format, order = []) {
    const output = revList(repository, selection, ['--encoding=UTF-8', `--format=${format}`, ...order]);
    return (0,_records_js__WEBPACK_IMPORTED_MODULE_1__/* .records */ .V0)(output, _records_js__WEBPACK_IMPORTED_MODULE_1__/* .NUL */ .wh, _util_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.messageBytes + FIELD_ROOM);
}
let lastAuthor = { name: '', email: '' };
function authorOf(name, email) {
    return name === lastAuthor.name && email === lastAuthor.email ? lastAuthor : (lastAuthor = { name, email });
}
function parseCommit(record) {
    const hashEnd = record.indexOf('\n', 1);
    const parentsEnd = record.indexOf('\n', hashEnd + 1);
    const nameEnd = record.indexOf('\n', parentsEnd + 1);
    const emailEnd = record.indexOf('\n', nameEnd + 1);
    const parents = record.slice(hashEnd + 1, parentsEnd);
    const text = record.slice(emailEnd + 1);
    const commit = {
        hash: record.slice(record.indexOf(' ') + 1, hashEnd),
        parents: parents.includes(' ') ? parents.split(' ') : parents === '' ? [] : [parents],
        author: authorOf(record.slice(parentsEnd + 1, nameEnd), record.slice(nameEnd + 1, emailEnd)),
        text,
    };
    if (text.length * 3 <= _util_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.messageBytes || Buffer.byteLength(text) <= _util_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.messageBytes)
        return commit;
    return { ...commit, text: Buffer.from(text).subarray(0, _util_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.messageBytes).toString(), cut: true };
}
async function* streamStored(repository, selection, order) {
    for await (const batch of formatted(repository, selection, STORED, order))
        yield batch.filter(record => record.length > 1).map(parseCommit);
}
function streamOldestFirst(repository, { head, exclude }, most) {
    const order = most === undefined ? ['--topo-order', '--reverse'] : ['--reverse'];
    return streamStored(repository, { tips: [head], exclude, most }, order);
}
async function readRange(repository, range, most) {
    const batches = [];
    for await (const batch of streamOldestFirst(repository, range, most))
        batches.push(batch);
    return batches.flat();
}
async function* streamUpTo(repository, tips, bounds) {
    const covered = new Set(bounds);
    const awaited = new Set(tips.filter(tip => !covered.has(tip)));
    for await (const batch of streamStored(repository, { tips: [...awaited] })) {
        const wanted = [];
        for (const commit of batch) {
            if (awaited.delete(commit.hash)) {
                wanted.push(commit);
                for (const parent of commit.parents)
                    if (!covered.has(parent))
                        awaited.add(parent);
            }
            else
                for (const parent of commit.parents) {
                    covered.add(parent);
                    awaited.delete(parent);
                }
        }
        yield wanted;
        if (awaited.size === 0)
            return;
    }
}
function streamCommits(repository, hashes) {
    return streamStored(repository, { tips: hashes, tipsOnly: true });
}
async function readTreeIds(repository, hashes) {
    const trees = new Map();
    for await (const batch of formatted(repository, { tips: hashes, tipsOnly: true }, '%T%x00'))
        for (const record of batch) {
            const [, hash, tree] = record.trim().split(/\s/);
            if (hash && tree)
                trees.set(hash, tree);
        }
    return trees;
}
async function readCommits(repository, selection) {
    const commits = [];
    let stored;
    for await (const batch of formatted(repository, selection, DETAILED))
        for (const record of batch.filter(each => each.length > 1)) {
            if (!stored) {
                stored = parseCommit(record);
                continue;
            }
            const [tree = '', date = '', seconds] = record.split(' ');
            commits.push({ ...stored, tree, date, committedAt: Number(seconds) * 1000 });
            stored = undefined;
        }
    return commits;
}
function summaryOf({ hash, parents, author, date, text }) {
    const header = text.trimStart().split('\n', 1).join().trimEnd();
    return { hash, parents, author: author?.name ?? '', email: author?.email ?? '', date, header };
}
async function listCommits(repository, selection) {
    return (await readCommits(repository, selection)).map(summaryOf);
}
async function listHashes(repository, selection) {
    const batches = [];
    for await (const batch of (0,_records_js__WEBPACK_IMPORTED_MODULE_1__/* .records */ .V0)(revList(repository, selection, []), _records_js__WEBPACK_IMPORTED_MODULE_1__/* .NEWLINE */ .Xy))
        batches.push(batch);
    return batches.flat();
}
async function countCommits(repository, selection) {
    return (await listHashes(repository, selection)).length;
}
async function extendGraph(repository, graph, tips) {
    for await (const lines of (0,_records_js__WEBPACK_IMPORTED_MODULE_1__/* .records */ .V0)(revList(repository, { tips }, ['--parents']), _records_js__WEBPACK_IMPORTED_MODULE_1__/* .NEWLINE */ .Xy))
        for (const line of lines) {
            const [id = '', ...parents] = line.split(' ');
            graph.add(id, parents);
        }
}
async function findShallowEnd({ git, shallow }, commits) {
    for (const commit of shallow ? commits.filter(({ parents }) => parents.length === 0) : [])
        if (/^tree \S+\nparent /.test(await git.text(['cat-file', 'commit', commit.hash])))
            return commit;
    return undefined;
}


/***/ }),

/***/ 1611:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  f4: function() { return /* binding */ readChangeBetween; },
  streamChanges: function() { return /* binding */ streamChanges; },
  streamFiles: function() { return /* binding */ streamFiles; }
});

// UNUSED EXPORTS: RENAMES, emptyTree, readStagedChange, readWorkTreeChange, streamPaths

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./src/analysis/diff/kinds.ts
var kinds = __nccwpck_require__(9875);
// EXTERNAL MODULE: ./src/model/change.ts
var change = __nccwpck_require__(249);
// EXTERNAL MODULE: ./src/util/limits.ts
var limits = __nccwpck_require__(6566);
;// CONCATENATED MODULE: external "node:string_decoder"
var external_node_string_decoder_namespaceObject = require("node:string_decoder");
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __nccwpck_require__(9997);
;// CONCATENATED MODULE: ./src/git/patch.ts



const STATUSES = { A: 'added', D: 'deleted', R: 'renamed' };
const code = (character) => character.charCodeAt(0);
const PLUS = code('+');
const MINUS = code('-');
const AT = code('@');
const COLON = code(':');
const BACKSLASH = code('\\');
const RETURN = code('\r');
const ZERO = code('0');
const NO_LINES = [];
const COMMIT_ID = /[0-9a-f]{40,64}\0/y;
const LINE_COST = 16;
const QUOTED_BY_GIT = /["\\\u0000-\u001f\u007f]/;
function isHeadingOf(line, { path, oldPath }) {
    if (line === `diff --git a/${oldPath ?? path} b/${path}` || line === `diff --combined ${path}`)
        return true;
    return line.includes('"') && QUOTED_BY_GIT.test(path + (oldPath ?? ''));
}
class DiffParser {
    constructor(kindOf) {
        this.kindOf = kindOf;
        this.decoder = new external_node_string_decoder_namespaceObject.StringDecoder();
        this.known = new Map();
        this.text = '';
        this.done = [];
        this.current = null;
        this.inPatch = false;
        this.room = 0;
        this.sections = [];
        this.sectionLine = '';
        this.columns = 1;
        this.lineNumber = 0;
    }
    push(chunk) {
        const more = this.decoder.write(chunk);
        this.text += more;
        if (more.includes('\n') || more.includes('\0'))
            this.consume();
        return this.done.splice(0);
    }
    end() {
        if (this.current)
            this.done.push(this.current);
        return this.done.splice(0);
    }
    consume() {
        const { text } = this;
        let at = 0;
        for (let next = 0; next >= 0 && at < text.length;) {
            next = this.inPatch ? this.patchLine(text, at) : this.record(text, at);
            if (next >= 0)
                at = next;
        }
        this.text = text.slice(at);
    }
    begin(hash) {
        if (this.current)
            this.done.push(this.current);
        this.inPatch = false;
        this.room = limits/* LIMITS */.b1.diffCharacters;
        this.sectionLine = '';
        this.file = this.hunk = undefined;
        return (this.current = { hash, files: [] });
    }
    record(text, at) {
        const end = text.indexOf('\0', at);
        if (end < 0)
            return -1;
        if (end === at) {
            this.inPatch = true;
            this.sections = this.current?.files.toReversed() ?? [];
            return end + 1;
        }
        if (text.charCodeAt(at) !== COLON) {
            this.begin((0,util_text/* detach */.Yo)(text.slice(at, end)));
            return end + 1;
        }
        const fields = text.slice(at, end).split(' ');
        const sides = (fields.length - 1) / 2;
        const letters = fields.at(-1) ?? '';
        const letter = sides === 2 ? letters.charAt(0) : /^(?:A+|D+)$/.test(letters) ? letters.charAt(0) : 'M';
        const firstEnd = text.indexOf('\0', end + 1);
        const lastEnd = letter === 'R' && firstEnd >= 0 ? text.indexOf('\0', firstEnd + 1) : firstEnd;
        if (lastEnd < 0)
            return -1;
        if (letter === 'U')
            return lastEnd + 1;
        const { path, kind } = this.describe(text.slice(letter === 'R' ? firstEnd + 1 : end + 1, lastEnd));
        const { files } = this.current ?? this.begin(null);
        files.push({
            path,
            oldPath: letter === 'R' ? this.describe(text.slice(end + 1, firstEnd)).path : null,
            status: STATUSES[letter] ?? 'modified',
            kind,
            mode: fields[sides - 1] ?? '',
            oldMode: fields[0]?.slice(-6) ?? '',
            blob: fields.at(-2) ?? '',
            oldBlob: fields[sides] ?? '',
            binary: false,
            added: 0,
            deleted: 0,
            hunks: [],
            cut: false,
            bytes: null,
            oldBytes: null,
        });
        return lastEnd + 1;
    }
    describe(slice) {
        let known = this.known.get(slice);
        if (!known) {
            const path = (0,util_text/* detach */.Yo)(slice);
            this.known.set(path, (known = { path, kind: this.kindOf(path) }));
        }
        return known;
    }
    patchLine(text, at) {
        const first = text.charCodeAt(at);
        if (first !== PLUS && first !== MINUS && first !== AT) {
            COMMIT_ID.lastIndex = at;
            if (COMMIT_ID.test(text))
                return this.record(text, at);
        }
        const end = text.indexOf('\n', at);
        if (end < 0)
            return -1;
        if (first === AT)
            this.startHunk(text, at, end);
        else if (first !== PLUS && first !== MINUS && text.startsWith('diff --', at))
            this.startSection(text.slice(at, end));
        else if (this.hunk && first !== BACKSLASH)
            this.changedLine(text, at, end);
        else if (this.file && text.startsWith('Binary files ', at))
            this.file.binary = true;
        return end + 1;
    }
    startSection(line) {
        this.hunk = undefined;
        if (line === this.sectionLine)
            return;
        this.sectionLine = line;
        do
            this.file = this.sections.pop();
        while (this.file && !isHeadingOf(line, this.file));
    }
    startHunk(text, at, end) {
        let next = at;
        while (text.charCodeAt(next) === AT)
            next++;
        const marks = next - at;
        while (next < end && text.charCodeAt(next) !== PLUS)
            next++;
        let start = 0;
        for (let digit = 0; digit >= 0 && digit <= 9 && next < end; digit = text.charCodeAt(++next) - ZERO)
            start = start * 10 + digit;
        while (next < end && text.charCodeAt(next) !== AT)
            next++;
        this.columns = Math.max(1, marks - 1);
        this.lineNumber = start;
        this.hunk = {
            heading: text.slice(Math.min(end, next + marks + 1), end),
            start,
            added: NO_LINES,
            removed: NO_LINES,
        };
    }
    changedLine(text, at, end) {
        const { file, hunk, columns } = this;
        if (!file || !hunk)
            return;
        const mark = text.charCodeAt(at);
        if ((mark !== PLUS && mark !== MINUS) || (columns > 1 && text.slice(at, at + columns).includes(' '))) {
            if (!text.slice(at, at + columns).includes('-'))
                this.hunk = { heading: hunk.heading, start: ++this.lineNumber, added: NO_LINES, removed: NO_LINES };
            return;
        }
        if (mark === PLUS) {
            file.added++;
            this.lineNumber++;
        }
        else
            file.deleted++;
        this.room -= end - at + LINE_COST;
        if (this.room < 0) {
            file.cut = true;
            return;
        }
        if (hunk.added.length + hunk.removed.length === 0)
            file.hunks.push(hunk);
        const line = text.slice(at + columns, text.charCodeAt(end - 1) === RETURN ? end - 1 : end);
        const lines = mark === PLUS ? hunk.added : hunk.removed;
        if (lines !== NO_LINES)
            lines.push(line);
        else if (mark === PLUS)
            hunk.added = [line];
        else
            hunk.removed = [line];
    }
}

// EXTERNAL MODULE: ./src/git/records.ts
var records = __nccwpck_require__(8830);
// EXTERNAL MODULE: ./src/git/git.ts + 1 modules
var git_git = __nccwpck_require__(5275);
;// CONCATENATED MODULE: ./src/git/sizes.ts



const ARGS = ['cat-file', '--batch-check=%(objectsize)'];
const MUCH_TEXT = 8 * limits/* KIB */.nH;
function mayBeLarge({ status, binary, cut, hunks }) {
    if (status === 'deleted')
        return false;
    let gained = 0;
    for (const { added } of hunks)
        for (const line of added)
            gained += line.length + 1;
    return binary || cut || gained > MUCH_TEXT;
}
class SizeReader {
    constructor(repository) {
        this.repository = repository;
    }
    async measure(files) {
        const wanted = files.filter(mayBeLarge);
        if (wanted.length === 0)
            return;
        const sizes = await this.ask(wanted.flatMap(({ blob, oldBlob }) => [blob, oldBlob]).filter(id => !(0,records/* isNullId */.JC)(id)));
        for (const file of wanted) {
            file.bytes = sizes.get(file.blob) ?? null;
            file.oldBytes = sizes.get(file.oldBlob) ?? null;
        }
    }
    close() {
        this.running?.git.stdin.end();
    }
    async ask(ids) {
        if (!this.running) {
            const git = await this.repository.git.start(ARGS);
            this.running = { git, answers: (0,records/* records */.V0)(git.output, records/* NEWLINE */.Xy) };
        }
        const { git, answers } = this.running;
        git.stdin.write((0,records/* asLines */.Ih)(ids));
        const sizes = [];
        while (sizes.length < ids.length) {
            const batch = await answers.next();
            if (batch.done)
                throw (0,git_git/* gitFailure */.tv)(ARGS, await git.ended);
            for (const answer of batch.value)
                sizes.push(Number(answer));
        }
        return new Map(ids.map((id, at) => [id, sizes[at] ?? NaN]).filter(([, size]) => !Number.isNaN(size)));
    }
}

;// CONCATENATED MODULE: ./src/git/diff.ts







const RAW = ['-r', '--raw', '-z', '--no-abbrev', '--ignore-submodules=none'];
const PATCH = ['-p', '-U0', '--no-ext-diff', '--no-textconv', '--no-color'];
const RENAMES = ['-M', `-l${limits/* LIMITS */.b1.renameCandidates}`];
const FEW_COMMITS = 20;
const EACH_COMMIT = ['diff-tree', '--stdin', '--always', '--root'];
function bareGit({ git, gitDir }) {
    const env = { GIT_INDEX_FILE: (0,external_node_path_.join)(gitDir, 'gitwise-no-index'), GIT_WORK_TREE: undefined };
    return git.with({ cwd: gitDir, options: [`--git-dir=${gitDir}`], env });
}
async function* parse(output, project) {
    const parser = new DiffParser((path) => {
        const kind = (0,kinds/* kindOfPath */.B)(path);
        return kind !== 'lockfile' && project?.isMarkedGenerated(path) ? 'generated' : kind;
    });
    for await (const chunk of output)
        yield parser.push(chunk);
    yield parser.end();
}
async function fetchCompared(repository, args, input = '') {
    if (!repository.fetchBlobs)
        return;
    const ids = new Set();
    const output = bareGit(repository).stream([...args, ...RAW, '--no-renames'], input);
    for await (const batch of (0,records/* records */.V0)(output, records/* NUL */.wh))
        for (const record of batch) {
            if (!/^:+\d{6} /.test(record))
                continue;
            const fields = record.replace(/^:+/, '').split(' ');
            const sides = (fields.length - 1) / 2;
            for (const [side, id] of fields.slice(sides, -1).entries())
                if (fields[side] !== change/* SUBMODULE */.N && /^[0-9a-f]{40,64}$/.test(id) && !(0,records/* isNullId */.JC)(id))
                    ids.add(id);
        }
    if (ids.size > 0)
        await repository.fetchBlobs([...ids]);
}
const idLines = (commits) => (0,records/* asLines */.Ih)(commits.map(({ hash }) => hash));
async function* streamChanges(repository, commits, project) {
    if (commits.length === 0)
        return;
    await repository.fetchTrees?.(commits.flatMap(({ hash, parents }) => [hash, ...parents]));
    await fetchCompared(repository, [...EACH_COMMIT, '-c'], idLines(commits));
    const byHash = new Map(commits.map(commit => [commit.hash, commit]));
    const ordinary = commits.filter(({ parents }) => parents.length < 2);
    const half = Math.max(FEW_COMMITS, Math.ceil(ordinary.length / 2));
    const streams = [
        { some: ordinary.slice(0, half), args: RENAMES },
        { some: ordinary.slice(half), args: RENAMES },
        { some: commits.filter(({ parents }) => parents.length > 1), args: ['-c', '--no-renames'] },
    ]
        .filter(({ some }) => some.length > 0)
        .map(({ some, args }) => parse(bareGit(repository).stream([...EACH_COMMIT, ...RAW, ...PATCH, ...args], idLines(some)), project));
    const sizes = new SizeReader(repository);
    try {
        for await (const diffs of (0,records/* interleaved */.eg)(streams))
            for (const { hash, files } of diffs) {
                const commit = byHash.get(hash ?? '');
                if (files.some(mayBeLarge))
                    await sizes.measure(files);
                if (commit)
                    yield [commit, { files }];
            }
    }
    finally {
        sizes.close();
    }
}
async function* streamFiles(repository, commits) {
    if (commits.length === 0)
        return;
    const pairs = commits.map(({ hash, parents }) => [hash, ...parents.slice(0, 1)]);
    await repository.fetchTrees?.(pairs.flat());
    const output = bareGit(repository).stream([...EACH_COMMIT, ...RAW, '--no-renames'], (0,records/* asLines */.Ih)(pairs.map(pair => pair.join(' '))));
    for await (const diffs of parse(output, null))
        for (const { hash, files } of diffs)
            yield [hash ?? '', files];
}
async function* streamPaths(repository, commits) {
    for await (const [hash, files] of streamFiles(repository, commits))
        yield [hash, files.map(({ path }) => path)];
}
async function readOne(repository, git, args, project) {
    const [command = '', ...operands] = args;
    const change = { files: [] };
    const output = git.stream([command, ...RAW, ...PATCH, ...RENAMES, ...operands, '--']);
    for await (const diffs of parse(output, project))
        for (const { files } of diffs)
            change.files = files;
    const sizes = new SizeReader(repository);
    await sizes.measure(change.files).finally(() => {
        sizes.close();
    });
    return change;
}
function emptyTree({ git }) {
    return git.text(['hash-object', '-t', 'tree', '--stdin'], '');
}
async function readChangeBetween(repository, from, to, project) {
    const args = ['diff-tree', from ?? (await emptyTree(repository)), to];
    await repository.fetchTrees?.(from === null ? [to] : [from, to]);
    await fetchCompared(repository, args);
    return readOne(repository, bareGit(repository), args, project);
}
async function readStagedChange(repository, head, project) {
    const staged = ['--cached', '--ita-invisible-in-index', '--diff-filter=u'];
    const args = ['diff-index', ...staged, head ?? (await emptyTree(repository))];
    return readOne(repository, repository.git, args, project);
}
const isChanged = ({ status, binary, added, deleted, mode, oldMode }) => status !== 'modified' || binary || added + deleted > 0 || mode !== oldMode;
async function readWorkTreeChange(repository, head, project) {
    const args = ['diff-index', head ?? (await emptyTree(repository))];
    const { files } = await readOne(repository, repository.git, args, project);
    return { files: files.filter(isChanged) };
}


/***/ }),

/***/ 5275:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  TU: function() { return /* binding */ Git; },
  b7: function() { return /* binding */ OLDEST_GIT; },
  tv: function() { return /* binding */ gitFailure; }
});

// UNUSED EXPORTS: gitPath

;// CONCATENATED MODULE: external "node:child_process"
var external_node_child_process_namespaceObject = require("node:child_process");
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __nccwpck_require__(17);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __nccwpck_require__(9997);
;// CONCATENATED MODULE: ./src/git/git.ts



const OLDEST_GIT = '2.31';
const STDERR_KEPT = 16_384;
let located;
const missingGit = () => new errors/* CannotError */.ML(`git is not on the PATH. Install git ${OLDEST_GIT} or later.`);
async function gitPath() {
    if (process.platform !== 'win32')
        return 'git';
    const path = await (located ??= __nccwpck_require__.e(/* import() */ 695).then(__nccwpck_require__.bind(__nccwpck_require__, 1695)).then(({ locateGit }) => locateGit()));
    if (path === '')
        throw missingGit();
    return path;
}
function cannotStart(error) {
    if ((0,errors/* codeOf */.$N)(error) === 'ENOENT')
        return missingGit();
    return new errors/* CannotError */.ML(`git could not be started: ${(0,util_text/* quote */.hD)((0,errors/* messageOf */.bD)(error), 200)}. Check the folder and the git installation.`);
}
function gitFailure(args, { status, stderr }) {
    const command = `git ${args[0] ?? ''}`;
    if (status === null)
        return new errors/* CannotError */.ML(`${command} was killed before it finished, so there is no result. Run this again.`);
    const lines = stderr.split('\n').filter(line => line.trim() !== '');
    const cause = lines.find(line => /^(?:fatal|error):/.test(line)) ?? lines.at(-1) ?? `exit code ${status}`;
    return new errors/* CannotError */.ML(`${command} failed: ${(0,util_text/* quote */.hD)(cause, 300)}. Put that right and run this again.`);
}
class Git {
    constructor(setup) {
        this.setup = setup;
    }
    with({ cwd = this.setup.cwd, env = {}, options = [], readOnly = this.setup.readOnly, }) {
        return new Git({
            cwd,
            env: { ...this.setup.env, ...env },
            options: [...(this.setup.options ?? []), ...options],
            readOnly,
        });
    }
    async attempt(args, input) {
        if (this.setup.blocking) {
            const { cwd, env } = this.setup;
            const result = (0,external_node_child_process_namespaceObject.spawnSync)(await gitPath(), this.arguments(args), { cwd, env, input, windowsHide: true });
            if (result.error)
                throw cannotStart(result.error);
            return { status: result.status, stdout: result.stdout, stderr: result.stderr.toString() };
        }
        if (input === undefined && !this.setup.readOnly) {
            const { runToEnd } = await __nccwpck_require__.e(/* import() */ 695).then(__nccwpck_require__.bind(__nccwpck_require__, 1695));
            return runToEnd(await gitPath(), this.arguments(args), this.setup).catch((error) => Promise.reject(cannotStart(error)));
        }
        const { output, ended } = await this.start(args, input ?? '');
        const chunks = [];
        output.on('data', (chunk) => chunks.push(chunk));
        return { ...(await ended), stdout: Buffer.concat(chunks) };
    }
    async bytes(args, input) {
        const result = await this.attempt(args, input);
        if (result.status !== 0)
            throw gitFailure(args, result);
        return result.stdout;
    }
    async text(args, input) {
        return (await this.bytes(args, input)).toString().replace(/\n$/, '');
    }
    async lookUp(args) {
        const result = await this.attempt(args);
        if (result.status === 1)
            return null;
        if (result.status !== 0)
            throw gitFailure(args, result);
        return result.stdout.toString().replace(/\n$/, '');
    }
    async *stream(args, input = '') {
        const { output, ended, stop } = await this.start(args, input);
        try {
            yield* output;
            const result = await ended;
            if (result.status !== 0)
                throw gitFailure(args, result);
        }
        finally {
            stop();
        }
    }
    async start(args, input) {
        const child = (0,external_node_child_process_namespaceObject.spawn)(await gitPath(), this.arguments(args), {
            cwd: this.setup.cwd,
            env: this.setup.env,
            windowsHide: true,
        });
        if (child.pid === undefined)
            throw cannotStart(await new Promise(resolve => child.on('error', resolve)));
        let stderr = '';
        child.stderr
            .setEncoding('utf8')
            .on('data', (text) => (stderr = (stderr + text).slice(-STDERR_KEPT)));
        child.stdin.on('error', () => undefined);
        if (input !== undefined)
            child.stdin.end(input);
        const ended = new Promise(resolve => {
            child.on('close', status => {
                resolve({ status, stderr });
            });
        });
        return { stdin: child.stdin, output: child.stdout, ended, stop: () => void child.kill() };
    }
    arguments(args) {
        return [...(this.setup.options ?? []), ...args];
    }
}


/***/ }),

/***/ 8830:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ih: function() { return /* binding */ asLines; },
/* harmony export */   JC: function() { return /* binding */ isNullId; },
/* harmony export */   Pf: function() { return /* binding */ fieldsOf; },
/* harmony export */   V0: function() { return /* binding */ records; },
/* harmony export */   Xy: function() { return /* binding */ NEWLINE; },
/* harmony export */   eg: function() { return /* binding */ interleaved; },
/* harmony export */   gR: function() { return /* binding */ asId; },
/* harmony export */   wh: function() { return /* binding */ NUL; }
/* harmony export */ });
/* unused harmony export asFields */
async function* records(chunks, separator, limit = Infinity) {
    const mark = String.fromCharCode(separator);
    let pending = [];
    let pendingBytes = 0;
    for await (const chunk of chunks) {
        const end = chunk.lastIndexOf(separator);
        if (end < 0) {
            if (pendingBytes <= limit)
                pending.push(chunk);
            pendingBytes += chunk.length;
            continue;
        }
        yield Buffer.concat([...pending, chunk.subarray(0, end)])
            .toString()
            .split(mark);
        pending = [chunk.subarray(end + 1)];
        pendingBytes = chunk.length - end - 1;
    }
    if (pendingBytes > 0)
        yield [Buffer.concat(pending).toString()];
}
const NUL = 0;
const NEWLINE = 10;
function asLines(items) {
    return items.length === 0 ? '' : `${items.join('\n')}\n`;
}
function asFields(items) {
    return items.map(item => `${item}\0`).join('');
}
function fieldsOf(output) {
    return output.split('\0').filter(Boolean);
}
function isNullId(id) {
    return /^0+$/.test(id);
}
function asId(text) {
    const isId = text !== null && /^(?:[0-9a-f]{40}|[0-9a-f]{64})$/i.test(text) && !isNullId(text);
    return isId ? text.toLowerCase() : null;
}
async function* interleaved(streams) {
    const arrived = [];
    let wake = () => undefined;
    function pull(stream) {
        const step = stream.next();
        const arrive = () => {
            arrived.push({ stream, step });
            wake();
        };
        step.then(arrive, arrive);
    }
    try {
        streams.forEach(pull);
        for (let open = streams.length; open > 0;) {
            const next = arrived.shift();
            if (!next) {
                await new Promise(resolve => (wake = resolve));
                continue;
            }
            const step = await next.step;
            if (step.done)
                open--;
            else {
                pull(next.stream);
                yield step.value;
            }
        }
    }
    finally {
        await Promise.allSettled(streams.map(stream => stream.return(undefined)));
    }
}


/***/ }),

/***/ 8568:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

__nccwpck_require__.r(__webpack_exports__);
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   findCommit: function() { return /* binding */ findCommit; },
/* harmony export */   findCommits: function() { return /* binding */ findCommits; },
/* harmony export */   isAncestor: function() { return /* binding */ isAncestor; },
/* harmony export */   listTagsNewestFirst: function() { return /* binding */ listTagsNewestFirst; },
/* harmony export */   mergeBase: function() { return /* binding */ mergeBase; },
/* harmony export */   readMergeBases: function() { return /* binding */ readMergeBases; },
/* harmony export */   readRefs: function() { return /* binding */ readRefs; },
/* harmony export */   readTagTimes: function() { return /* binding */ readTagTimes; },
/* harmony export */   resolveCommit: function() { return /* binding */ resolveCommit; }
/* harmony export */ });
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(17);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9997);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5275);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8830);




async function findCommits({ git }, names) {
    if (names.length === 0)
        return [];
    const questions = names.map(name => `${name.replace(/[\r\n\0]/g, '?')}^{commit}`);
    const args = ['cat-file', '--batch-check=%(objectname)'];
    const result = await git.attempt(args, (0,_records_js__WEBPACK_IMPORTED_MODULE_3__/* .asLines */ .Ih)(questions));
    if (result.status !== 0 && !(result.status === 128 && names.some(name => name.includes('@{'))))
        throw (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .gitFailure */ .tv)(args, result);
    const answers = result.stdout.toString().split('\n');
    return names.map((_, at) => /^[0-9a-f]{40,64}$/.exec(answers[at] ?? '')?.[0] ?? null);
}
async function findCommit(repository, name) {
    return (await findCommits(repository, [name]))[0] ?? null;
}
async function resolveCommit(repository, name, given) {
    const id = await findCommit(repository, name);
    if (id)
        return id;
    const cure = repository.shallow
        ? 'This clone is shallow: run `git fetch --unshallow --tags`.'
        : 'Check the spelling, or fetch it first.';
    throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${given}: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(name)} is not a commit, branch or tag in this repository. ${cure}`);
}
async function readRefs({ git }) {
    const refs = { tags: new Map(), branches: new Map(), remoteBranches: new Map() };
    const kinds = new Map([
        ['tags', refs.tags],
        ['heads', refs.branches],
        ['remotes', refs.remoteBranches],
    ]);
    for (const line of (await git.lookUp(['show-ref', '--dereference']))?.split('\n') ?? []) {
        const [, id = '', kind = '', name = ''] = /^(\S+) refs\/(\w+)\/([^^]+)/.exec(line) ?? [];
        kinds.get(kind)?.set(name, id);
    }
    return refs;
}
function mergeBase({ git }, head, others) {
    return others.length === 0 ? Promise.resolve(null) : git.lookUp(['merge-base', head, ...others]);
}
async function readMergeBases({ git }, one, other) {
    return (await git.lookUp(['merge-base', '--all', one, other]))?.split('\n') ?? [];
}
async function isAncestor({ git }, ancestor, commit) {
    return ancestor === commit || (await git.lookUp(['merge-base', '--is-ancestor', ancestor, commit])) !== null;
}
async function readTagTimes({ git }) {
    const lines = await git.text([
        'for-each-ref',
        '--format=%(refname:lstrip=2) %(creatordate:unix)',
        'refs/tags',
    ]);
    const fields = lines.split('\n').map(line => line.split(' '));
    return new Map(fields.map(([name = '', seconds]) => [name, Number(seconds) * 1000]));
}
async function listTagsNewestFirst({ git }, tip) {
    const args = [`--merged=${tip}`, '--sort=-creatordate', '--format=%(refname:lstrip=2)', 'refs/tags'];
    return (await git.text(['for-each-ref', ...args])).split('\n').filter(Boolean);
}


/***/ }),

/***/ 5986:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   GS: function() { return /* binding */ OFFLINE; },
/* harmony export */   Jn: function() { return /* binding */ shallowError; },
/* harmony export */   W1: function() { return /* binding */ findRepository; },
/* harmony export */   h_: function() { return /* binding */ openRepository; },
/* harmony export */   v3: function() { return /* binding */ readGitFile; }
/* harmony export */ });
/* unused harmony export outsideRepository */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(17);
/* harmony import */ var _util_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6566);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(9997);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(5275);






const OFFLINE = { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'none' };
async function findRepository(setup) {
    const args = [
        'rev-parse',
        '--path-format=absolute',
        '--is-shallow-repository',
        '--is-inside-work-tree',
        '--show-cdup',
        '--absolute-git-dir',
    ];
    const result = await new _git_js__WEBPACK_IMPORTED_MODULE_5__/* .Git */ .TU(setup).with({ env: { LC_ALL: 'C' }, readOnly: true }).attempt(args);
    if (result.status !== 0) {
        if (result.stderr.includes('not a git repository'))
            return null;
        if (result.stderr.includes('dubious ownership'))
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .CannotError */ .ML(`Another user owns the repository at ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(setup.cwd, 200)}. If you trust it, add it to git's \`safe.directory\` setting.`);
        throw (0,_git_js__WEBPACK_IMPORTED_MODULE_5__/* .gitFailure */ .tv)(args, result);
    }
    const [shallow, inWorkTree, ...rest] = result.stdout.toString().replace(/\n$/, '').split('\n');
    if (shallow !== 'true' && shallow !== 'false')
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .CannotError */ .ML(`This git is too old. Install git ${_git_js__WEBPACK_IMPORTED_MODULE_5__/* .OLDEST_GIT */ .b7} or later.`);
    const root = inWorkTree === 'true' ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(setup.cwd), rest.shift() ?? '') : null;
    const gitDir = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(rest.at(-1) ?? '');
    const located = ['GIT_DIR', 'GIT_WORK_TREE', 'GIT_INDEX_FILE'].flatMap(name => {
        const path = setup.env[name];
        return path ? [[name, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(setup.cwd, path)]] : [];
    });
    const userGit = new _git_js__WEBPACK_IMPORTED_MODULE_5__/* .Git */ .TU(setup).with({ cwd: root ?? setup.cwd, env: Object.fromEntries(located) });
    const git = userGit.with({
        readOnly: true,
        options: ['-c', 'core.quotePath=false', '-c', `core.bigFileThreshold=${_util_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b1.diffFileBytes}`],
        env: {
            LC_ALL: 'C',
            GIT_NO_REPLACE_OBJECTS: '1',
            GIT_GRAFT_FILE: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(gitDir, 'gitwise-no-grafts'),
            GIT_OPTIONAL_LOCKS: '0',
            GIT_DIFF_OPTS: undefined,
            GIT_FLUSH: '0',
        },
    });
    return { git, userGit, root, gitDir, shallow: shallow === 'true' };
}
function readGitFile({ gitDir }, name) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(gitDir, name);
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8') : null;
}
function shallowError(what) {
    return new _util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .CannotError */ .ML(`This clone is shallow, so ${what}. Run \`git fetch --unshallow --tags\`, or clone with the full history.`);
}
function outsideRepository(folder) {
    return new _util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .CannotError */ .ML(`${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(folder, 200)} is not in a git repository. Run this inside one, or name one with \`-C DIR\`.`);
}
async function openRepository(setup) {
    const repository = await findRepository(setup);
    if (repository)
        return repository;
    throw outsideRepository(setup.cwd);
}


/***/ }),

/***/ 7667:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $X: function() { return /* binding */ readGitConfig; }
/* harmony export */ });
/* unused harmony exports readLocalSetting, writeLocalSetting, readPushRemote, decodeAsGit, readIdentity, utf8Names */
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(17);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9997);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8830);



async function readGitConfig({ git }, pattern) {
    const settings = new Map();
    for (const entry of (0,_records_js__WEBPACK_IMPORTED_MODULE_2__/* .fieldsOf */ .Pf)((await git.lookUp(['config', '-z', '--get-regexp', pattern])) ?? '')) {
        const [name = '', ...value] = entry.split('\n');
        settings.set(name, value.join('\n'));
    }
    return settings;
}
function readLocalSetting({ git }, name) {
    return git.lookUp(['config', '--local', name]);
}
async function writeLocalSetting({ userGit }, name, value) {
    await userGit.bytes(['config', '--local', ...(value === null ? ['--unset', name] : [name, value])], '');
}
async function readPushRemote(repository, branch) {
    const settings = await readGitConfig(repository, String.raw `^(branch\..*\.(push)?remote|remote\.pushdefault)$`);
    return [`branch.${branch}.pushremote`, 'remote.pushdefault', `branch.${branch}.remote`]
        .map(name => settings.get(name))
        .find(name => name && name !== '.');
}
async function decodeAsGit({ git }, bytes) {
    const text = bytes.toString();
    if (Buffer.from(text).equals(bytes))
        return text;
    const encoding = (await git.lookUp(['config', 'i18n.commitEncoding'])) ?? 'utf-8';
    try {
        return new TextDecoder(/^(?:utf-?8|latin-1)$/i.test(encoding) ? 'latin1' : encoding).decode(bytes);
    }
    catch {
        throw new CannotError(`gitwise cannot read the encoding ${quote(encoding)} of \`i18n.commitEncoding\`. Commit with git itself, or use UTF-8.`);
    }
}
async function readIdentity(repository, role) {
    const { status, stdout } = await repository.git.attempt(['var', `GIT_${role}_IDENT`]);
    return status === 0 ? (await decodeAsGit(repository, stdout)).replace(/>[^>]*$/, '>') : null;
}
async function utf8Names(repository) {
    const entries = ['AUTHOR', 'COMMITTER'].map(async (role) => {
        const [variable, identity] = [`GIT_${role}_NAME`, await readIdentity(repository, role)];
        if (identity?.includes('\ufffd'))
            throw new CannotError(`${variable} is not UTF-8, so the name would be damaged. Set it in UTF-8, or use \`user.name\`.`);
        return identity === null ? [] : [[variable, identity.slice(0, identity.indexOf(' <'))]];
    });
    return Object.fromEntries((await Promise.all(entries)).flat());
}


/***/ }),

/***/ 5090:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

__nccwpck_require__.r(__webpack_exports__);
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   readFiles: function() { return /* binding */ readFiles; },
/* harmony export */   readIndex: function() { return /* binding */ readIndex; },
/* harmony export */   readLinks: function() { return /* binding */ readLinks; },
/* harmony export */   readObjects: function() { return /* binding */ readObjects; },
/* harmony export */   readProject: function() { return /* binding */ readProject; },
/* harmony export */   readTree: function() { return /* binding */ readTree; }
/* harmony export */ });
/* harmony import */ var _util_decode_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4212);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(17);
/* harmony import */ var _util_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6566);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8830);




async function listFiles({ git }, args) {
    const files = new Map();
    for await (const batch of (0,_records_js__WEBPACK_IMPORTED_MODULE_3__/* .records */ .V0)(git.stream(args), _records_js__WEBPACK_IMPORTED_MODULE_3__/* .NUL */ .wh))
        for (const entry of batch) {
            const [, blob, path] = /^100\d{3} (?:blob )?([0-9a-f]+)[^\t]*\t(.*)$/s.exec(entry) ?? [];
            if (blob && path)
                files.set(path, blob);
        }
    return files;
}
const lastRead = new WeakMap();
function readTree(repository, commit) {
    const last = lastRead.get(repository);
    if (last?.commit === commit)
        return last.tree;
    const tree = Promise.resolve(repository.fetchTrees?.([commit])).then(() => listFiles(repository, ['ls-tree', '-r', '-z', '--full-tree', commit]));
    lastRead.set(repository, { commit, tree });
    return tree;
}
function readIndex(repository) {
    return listFiles(repository, ['ls-files', '--stage', '-z']);
}
async function readObjects({ git }, ids) {
    const output = await git.bytes(['cat-file', '--batch=%(objectsize)'], (0,_records_js__WEBPACK_IMPORTED_MODULE_3__/* .asLines */ .Ih)(ids));
    let at = 0;
    return ids.map(() => {
        const start = output.indexOf(_records_js__WEBPACK_IMPORTED_MODULE_3__/* .NEWLINE */ .Xy, at) + 1;
        const size = Number(output.toString('latin1', at, start));
        if (Number.isNaN(size))
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CannotError */ .ML('The repository lacks the contents of a file that it lists. Clone it again, without a filter.');
        at = start + size + 1;
        return output.subarray(start, start + size);
    });
}
async function readFiles(repository, tree, paths) {
    const present = paths.filter(path => tree.has(path));
    if (present.length === 0)
        return new Map();
    const ids = present.map(path => tree.get(path) ?? '');
    await repository.fetchBlobs?.(ids);
    const contents = await readObjects(repository, ids);
    return new Map(present.map((path, at) => [path, contents[at] ?? Buffer.alloc(0)]));
}
async function readProject(repository, tree, wanted = []) {
    const { describeProject, describesProject } = await __nccwpck_require__.e(/* import() */ 591).then(__nccwpck_require__.bind(__nccwpck_require__, 5591));
    const paths = [...tree.keys()];
    const files = await readFiles(repository, tree, [...paths.filter(describesProject), ...wanted]);
    const readable = [...files].filter(([, bytes]) => bytes.length <= _util_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.configBytes);
    return describeProject(paths, new Map(readable.map(([path, bytes]) => [path, (0,_util_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g)(bytes)])));
}
async function readLinks({ git, fetchTrees }, commit) {
    await fetchTrees?.([commit]);
    const paths = [];
    for await (const batch of (0,_records_js__WEBPACK_IMPORTED_MODULE_3__/* .records */ .V0)(git.stream(['ls-tree', '-r', '-z', '--full-tree', commit]), _records_js__WEBPACK_IMPORTED_MODULE_3__/* .NUL */ .wh))
        for (const entry of batch)
            if (!entry.startsWith('100'))
                paths.push(entry.slice(entry.indexOf('\t') + 1));
    return paths;
}


/***/ }),

/***/ 4182:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   AZ: function() { return /* binding */ isFormatOnly; },
/* harmony export */   WZ: function() { return /* binding */ isCosmetic; },
/* harmony export */   fx: function() { return /* binding */ withoutComments; },
/* harmony export */   jg: function() { return /* binding */ withoutStrings; },
/* harmony export */   tS: function() { return /* binding */ isCommentsOnly; }
/* harmony export */ });
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7107);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7656);
/* harmony import */ var _registry_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7285);



const LONGEST_LINE = 2000;
const STRING = /(?<!\\)(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`[^`]*`)/g;
const STARRED = /^\s*\*(?:$|\/|\s(?!\{))/;
const tokensOf = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)(({ line, blocks }) => {
    const markers = [
        ...blocks.map(([open]) => /^["'=]/.test(open) ? `${open}(?<=^\\s{0,40}r?${open})` : (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .escapePattern */ .MP)(open)),
        ...line.map(marker => `(?<![^\\s;,)}{])${marker}${marker === '#' ? '(?![![{])' : ''}`),
    ];
    return new RegExp(`(${markers.join('|')})|${STRING.source}`, 'g');
});
function openAtStart(lines, { blocks }) {
    return blocks.find(([open, close]) => {
        if (open.endsWith(close))
            return false;
        const first = lines.find(line => line.includes(close) || line.includes(open));
        return first !== undefined && !first.includes(open) && first.trimEnd().endsWith(close) && close !== ']]';
    })?.[1];
}
function withoutComments(path, lines) {
    const comments = (0,_registry_js__WEBPACK_IMPORTED_MODULE_1__/* .commentsOf */ .u3)(path);
    if (!comments)
        return lines;
    const tokens = tokensOf(comments);
    const hasStars = comments.blocks[0]?.[0] === '/*';
    let close = openAtStart(lines, comments);
    return lines.map(line => {
        if (line.length > LONGEST_LINE)
            return line;
        if (close === undefined && hasStars && STARRED.test(line))
            return '';
        let code = '';
        for (let at = 0;;) {
            if (close !== undefined) {
                const end = line.indexOf(close, at);
                if (end < 0)
                    return code.trimEnd();
                at = end + close.length;
                close = undefined;
            }
            tokens.lastIndex = at;
            let token = tokens.exec(line);
            while (token && token[1] === undefined)
                token = tokens.exec(line);
            code += line.slice(at, token?.index);
            const marker = token?.[1];
            close = comments.blocks.find(([open]) => open === marker)?.[1];
            if (close === undefined)
                return code.trimEnd();
            at = tokens.lastIndex;
        }
    });
}
function withoutStrings(line) {
    return line.length > LONGEST_LINE ? line : line.replace(STRING, '""');
}
const SPACE = new RegExp(`(${STRING.source})|\\s+`, 'g');
const OPTIONAL_PUNCTUATION = /("[^"]*")|;|,(?=[)\]}]|$)|\((\w+)\)(?==>)/g;
function withoutLayout(lines) {
    const tight = (line) => line.replace(SPACE, (_, string) => (string ? `"${string.slice(1, -1)}"` : ''));
    return lines
        .map(line => (line.length > LONGEST_LINE ? line : tight(line)))
        .join('')
        .replace(OPTIONAL_PUNCTUATION, '$1$2');
}
function indentOf(lines) {
    return lines.find(line => line.trim() !== '')?.search(/\S/);
}
const MAY_HAVE_COMMENT = /\/\/|--|-\}|\{-|[#%*]|;.|"""|'''/;
function changesWord({ added, removed }) {
    const [before = '', after = ''] = [removed[0], added[0]];
    if (added.length !== 1 || removed.length !== 1)
        return false;
    let at = 0;
    while (at < before.length && before[at] === after[at])
        at++;
    return (/^\w\w$/.test(before.charAt(at) + after.charAt(at)) &&
        !MAY_HAVE_COMMENT.test(before) &&
        !MAY_HAVE_COMMENT.test(after));
}
function keepsCode(file, read) {
    if (file.binary || file.cut || file.hunks.length === 0)
        return false;
    return file.hunks.every(hunk => {
        if (changesWord(hunk))
            return false;
        const [before, after] = [read(hunk.removed), read(hunk.added)];
        if (withoutLayout(before) !== withoutLayout(after))
            return false;
        return !(0,_registry_js__WEBPACK_IMPORTED_MODULE_1__/* .languageOf */ .eX)(file.path)?.indentationMatters || indentOf(before) === indentOf(after);
    });
}
const isCosmetic = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((file) => keepsCode(file, lines => withoutComments(file.path, lines)));
const isFormatOnly = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((file) => file.status !== 'added' &&
    file.status !== 'deleted' &&
    isCosmetic(file) &&
    keepsCode(file, lines => lines));
function isCommentsOnly(file) {
    return (0,_registry_js__WEBPACK_IMPORTED_MODULE_1__/* .commentsOf */ .u3)(file.path) !== undefined && isCosmetic(file) && !isFormatOnly(file);
}


/***/ }),

/***/ 9985:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Eq: function() { return /* binding */ DIRECTIVE; },
/* harmony export */   Sb: function() { return /* binding */ DIVISION; },
/* harmony export */   jB: function() { return /* binding */ QUOTED; },
/* harmony export */   n5: function() { return /* binding */ SLASH_COMMENTS; },
/* harmony export */   nq: function() { return /* binding */ STAR_BLOCK; },
/* harmony export */   o_: function() { return /* binding */ NAME; }
/* harmony export */ });
const NAME = String.raw `([A-Za-z_$][\w$]*)`;
const STAR_BLOCK = ['/*', '*/'];
const SLASH_COMMENTS = { line: ['//'], blocks: [STAR_BLOCK] };
const QUOTED = [/"(?!"")(?:[^"\\\n]|\\.)*"/, /'(?!'')(?:[^'\\\n]|\\.)*'/];
const DIVISION = /\/(?![/*])/;
const DIRECTIVE = /#(?:.*\\\r?\n)*.*/;


/***/ }),

/***/ 7285:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  u3: function() { return /* binding */ commentsOf; },
  je: function() { return /* binding */ extensionOf; },
  eX: function() { return /* binding */ languageOf; }
});

// EXTERNAL MODULE: ./src/util/values.ts
var values = __nccwpck_require__(7656);
// EXTERNAL MODULE: ./src/languages/language.ts
var language = __nccwpck_require__(9985);
;// CONCATENATED MODULE: ./src/languages/c.ts

const RAW_STRING = /R"/;
const c = {
    files: 'c h cc cpp cxx hh hpp',
    comments: language/* SLASH_COMMENTS */.n5,
    definitions: [
        ['value', String.raw `# *define ${language/* NAME */.o_}`],
        ['type', String.raw `union ${language/* NAME */.o_} ?(?:\{|$)`],
    ],
    strings: { literals: [...language/* QUOTED */.jB, language/* DIRECTIVE */.Eq, language/* DIVISION */.Sb], unreadable: RAW_STRING, spacingMatters: true },
};

;// CONCATENATED MODULE: ./src/languages/go.ts

const go_RAW_STRING = /`[^`]*`/;
const COMPILER_COMMENT = /(?<!\s)\s*(?:\/\/(?:go:|line | \+build)|import "C")/;
const go = {
    files: 'go',
    comments: language/* SLASH_COMMENTS */.n5,
    definitions: [['function', String.raw `func \([^()]*\) ${language/* NAME */.o_}`]],
    strings: { literals: [...language/* QUOTED */.jB, go_RAW_STRING, language/* DIVISION */.Sb], unreadable: COMPILER_COMMENT },
};

;// CONCATENATED MODULE: ./src/languages/javascript.ts

const FUNCTION = String.raw `(?:async )?(?:function\b|(?:\([^()]*\)(?:: [^=]+)?|\w+) =>|\($)`;
const PLACEHOLDER = /\$\{(?:[^{}'"`/]|'[^'\\\n]*'|"[^"\\\n]*")*\}/;
const TEMPLATE = new RegExp(String.raw `\`(?:[^\`\\$]|\\[^]|\$(?!\{)|${PLACEHOLDER.source})*\``);
const SLASH_TO_LINE_END = /\/(?![/*])(?:(?!\/\*)[^`\r\n])*(?<!\\)(?=\r?\n|$)/;
const JSX = /<(?<![\w$)\]'"`<][ \t]*<)|\b(?:return|yield|await|default|else)[ \t]*</;
const javascript = {
    files: 'js jsx mjs cjs ts tsx mts cts',
    comments: language/* SLASH_COMMENTS */.n5,
    definitions: [
        ['function', String.raw `(?:const|let) ${language/* NAME */.o_}(?:: [^=]+)? = ${FUNCTION}`],
        ['variable', String.raw `(?:module\.)?exports\.${language/* NAME */.o_} ?=(?!=)`],
        ['variable', String.raw `${language/* NAME */.o_}(?::| =) (?:async )?(?:function\b|\([^()]*\) =>)`],
    ],
    strings: { literals: [...language/* QUOTED */.jB, TEMPLATE, SLASH_TO_LINE_END, /#/], unreadable: JSX },
};

;// CONCATENATED MODULE: ./src/languages/others.ts


const MARKUP_BLOCK = ['<!--', '-->'];
const HASH = { line: ['#'], blocks: [] };
const HASKELL = { line: ['--'], blocks: [['{-', '-}']] };
const LIKE_JAVA = { literals: [...language/* QUOTED */.jB, language/* DIRECTIVE */.Eq, language/* DIVISION */.Sb], unreadable: /"""|'''|@\$?"/ };
const LIKE_CSS = { literals: [...language/* QUOTED */.jB, language/* DIVISION */.Sb, /#/], spacingMatters: true };
const others = [
    { files: 'java cs dart proto jsonc json5', comments: language/* SLASH_COMMENTS */.n5, strings: LIKE_JAVA },
    { files: 'json', strings: { literals: language/* QUOTED */.jB } },
    {
        files: 'kt kts',
        comments: language/* SLASH_COMMENTS */.n5,
        definitions: [['type', `object ${language/* NAME */.o_}`]],
        strings: { ...LIKE_JAVA, spacingMatters: true },
    },
    { files: 'scala', comments: language/* SLASH_COMMENTS */.n5, definitions: [['type', `object ${language/* NAME */.o_}`]] },
    { files: 'groovy gradle m mm swift zig sol jenkinsfile', comments: language/* SLASH_COMMENTS */.n5 },
    { files: 'scss less', comments: language/* SLASH_COMMENTS */.n5, strings: LIKE_CSS },
    { files: 'css', comments: { line: [], blocks: [language/* STAR_BLOCK */.nq] }, strings: LIKE_CSS },
    { files: 'php tf hcl', comments: { line: ['//', '#'], blocks: [language/* STAR_BLOCK */.nq] } },
    {
        files: 'vue svelte astro',
        comments: { line: ['//'], blocks: [language/* STAR_BLOCK */.nq, MARKUP_BLOCK] },
        definitions: javascript.definitions,
    },
    { files: 'html htm xml svg csproj', comments: { line: [], blocks: [MARKUP_BLOCK] } },
    { files: 'rb rake gemspec gemfile rakefile', comments: { line: ['#'], blocks: [['=begin', '=end']] } },
    {
        files: 'ex exs',
        comments: { line: ['#'], blocks: ['@doc """', '@moduledoc """'].map(open => [open, '"""']) },
        definitions: [['function', `defp ${language/* NAME */.o_}`]],
    },
    { files: 'pl pm', comments: HASH, definitions: [['function', `sub ${language/* NAME */.o_}`]] },
    { files: 'yml yaml mk makefile nim coffee', comments: HASH, indentationMatters: true },
    { files: 'sh bash zsh fish r jl nix cmake graphql dockerfile', comments: HASH },
    { files: 'toml cfg conf env properties gitignore', comments: HASH },
    { files: 'ps1 psm1', comments: { line: ['#'], blocks: [['<#', '#>']] } },
    { files: 'sql', comments: { line: ['--'], blocks: [language/* STAR_BLOCK */.nq] } },
    { files: 'lua', comments: { line: ['--'], blocks: [['--[[', ']]']] } },
    { files: 'hs elm', comments: HASKELL, indentationMatters: true },
    { files: 'sass pug', comments: { line: ['//'], blocks: [] }, indentationMatters: true },
    { files: 'clj cljs el lisp scm ini', comments: { line: [';'], blocks: [] } },
    { files: 'erl hrl tex', comments: { line: ['%'], blocks: [] } },
];

;// CONCATENATED MODULE: ./src/languages/python.ts

const LONG_STRINGS = [/"""(?:[^\\]|\\[^])*?"""/, /'''(?:[^\\]|\\[^])*?'''/];
const JOINED_LINE = /\\\r?\n\s*/;
const LONG_FORMAT_STRING = /\br?[ft]r?(?:"""|''')/i;
const python = {
    files: 'py pyi pyx bzl',
    comments: { line: ['#'], blocks: ['"""', "'''"].map(quotes => [quotes, quotes]) },
    indentationMatters: true,
    strings: { literals: [...LONG_STRINGS, ...language/* QUOTED */.jB, JOINED_LINE, /\//], unreadable: LONG_FORMAT_STRING },
};

;// CONCATENATED MODULE: ./src/languages/rust.ts

const rust_RAW_STRING = /(?<=\b[bc]?r)(?<hashes>#*)"[^]*?"\k<hashes>/;
const STRING = /"(?:[^"\\]|\\[^])*"/;
const CHARACTER = /'(?:[^'\\]|[\x80-\xff]+|\\.[^'\n]*)'/;
const LIFETIME = /'\w+/;
const rust = {
    files: 'rs',
    comments: language/* SLASH_COMMENTS */.n5,
    definitions: [['type', String.raw `(?:impl|union) ${language/* NAME */.o_}(?: ?[<{]| \w|$)`]],
    strings: { literals: [rust_RAW_STRING, STRING, CHARACTER, LIFETIME, language/* DIVISION */.Sb, /#/] },
};

;// CONCATENATED MODULE: ./src/languages/registry.ts







const LANGUAGES = [c, go, javascript, python, rust, ...others];
let byExtension;
function extensionOf(path) {
    return path.slice(Math.max(path.lastIndexOf('.'), path.lastIndexOf('/')) + 1).toLowerCase();
}
const languageOf = (0,values/* memoizeText */.Ez)((path) => {
    byExtension ??= new Map(LANGUAGES.flatMap(each => each.files.split(' ').map(name => [name, each])));
    return byExtension.get(extensionOf(path));
});
function commentsOf(path) {
    return languageOf(path)?.comments;
}


/***/ }),

/***/ 4510:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Iz: function() { return /* binding */ subareasOf; },
/* harmony export */   Jd: function() { return /* binding */ formatArea; },
/* harmony export */   r5: function() { return /* binding */ parseArea; }
/* harmony export */ });
/* harmony import */ var _conventional_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7457);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5984);
/* harmony import */ var _verbs_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(761);
/* harmony import */ var _util_unicode_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9351);




const LONGEST_AREA = 200;
const MOST_WORDS = 4;
const AREA_START = (0,_util_unicode_js__WEBPACK_IMPORTED_MODULE_3__/* .unicode */ .YT) `^[\p{L}\p{N}_.{@*/]`;
const SUBAREAS = /^(?:[^\s:]{1,60}: ){1,5}(?=\S)/;
function isArea(name) {
    const [first = '', ...others] = name.split(' ');
    if (!AREA_START.test(first) || name.includes(':') || others.length >= MOST_WORDS)
        return false;
    return others.every(word => word.startsWith('-')) || (0,_verbs_js__WEBPACK_IMPORTED_MODULE_2__/* .baseVerb */ .l)(first.toLowerCase()) === undefined;
}
const subareasOf = (subject) => SUBAREAS.exec(subject)?.[0] ?? '';
function parseArea(header) {
    const colon = header.indexOf(': ');
    if (colon < 1 || colon > LONGEST_AREA || _lines_js__WEBPACK_IMPORTED_MODULE_1__/* .BREAKING_TOKEN */ .Ey.test(header))
        return (0,_conventional_js__WEBPACK_IMPORTED_MODULE_0__/* .bareHeader */ .cH)(header);
    const scope = header.slice(0, colon).replace(/!$/, '');
    const subject = header.slice(colon + 2).trimStart();
    const marked = scope.length < colon || subareasOf(subject).includes('!: ');
    const fits = subject !== '' && scope === scope.trim() && scope.split(/, ?| [&+] /).every(isArea);
    return fits ? { ...(0,_conventional_js__WEBPACK_IMPORTED_MODULE_0__/* .bareHeader */ .cH)(subject), scope, marked, fits } : (0,_conventional_js__WEBPACK_IMPORTED_MODULE_0__/* .bareHeader */ .cH)(header);
}
function formatArea({ scope, marked, subject }) {
    const mark = marked && !subareasOf(subject).includes('!: ') ? '!' : '';
    return scope ? `${scope}${mark}: ${subject}` : subject;
}


/***/ }),

/***/ 8841:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   nv: function() { return /* binding */ CODING_AGENT; },
/* harmony export */   w_: function() { return /* binding */ isFromBot; },
/* harmony export */   zt: function() { return /* binding */ isDependencyBot; }
/* harmony export */ });
/* unused harmony export isBotAuthor */
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7107);

const BOT = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .anyWord */ .Ro)('dependabot renovate greenkeeper(?:io)? snyk depfu pyup scala-steward pre-commit-ci');
const BOT_NAME = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .regexWith */ .Et)('i') `^(?:\d+\+)?${BOT}(?:-preview)?(?:\[bot\]|[- ]bot\b|$|@)`;
const BOT_MESSAGE = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .regexWith */ .Et)('im') `^${(0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .anyOf */ .EB)(/(?:Signed-off-by|Co-authored-by): (?:dependabot|renovate|greenkeeper|snyk-bot|depfu)\b/, /updated-dependencies:$|This (?:PR|MR) contains the following updates:/, /Bumps (?:\[[^\]\n]{1,200}\]\([^)\n]{1,500}\)|\S{1,200}) from \S{1,100} to /, /Bumps the \S{1,200} group /)}`;
const CODING_AGENT = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .anyWord */ .Ro)(`
  claude copilot-swe-agent devin-ai-integration gemini-code-assist google-labs-jules cursor
  chatgpt-codex-connector amazon-q-developer openhands-ai`);
const AGENT_NAME = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .regexWith */ .Et)('i') `^${CODING_AGENT}\[bot\]`;
const AUTOMATION_NAME = /\[bot\]|(?:^|[-_ ])(?:(?:ro)?bot|automation)$|^(?:github[- ]actions?|semantic-release)$/i;
const AUTOMATION_ADDRESS = /\[bot\]@|(?:^|[-_+])(?:ro)?bot@/i;
function isBotAuthor(author) {
    return (AUTOMATION_NAME.test(author.name) || AUTOMATION_ADDRESS.test(author.email) || isDependencyBot('', author));
}
function isFromBot(text, author = null) {
    return ((author !== null && isBotAuthor(author) && !AGENT_NAME.test(author.name)) || isDependencyBot(text, author));
}
function isDependencyBot(text, author = null) {
    return ((author !== null && (BOT_NAME.test(author.name) || BOT_NAME.test(author.email))) || BOT_MESSAGE.test(text));
}


/***/ }),

/***/ 7457:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   EJ: function() { return /* binding */ formatConventional; },
/* harmony export */   SL: function() { return /* binding */ parseConventional; },
/* harmony export */   cH: function() { return /* binding */ bareHeader; }
/* harmony export */ });
/* harmony import */ var conventional_commits_parser__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5182);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7656);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5984);



const headerParser = new conventional_commits_parser__WEBPACK_IMPORTED_MODULE_0__/* .CommitParser */ .Jf({
    headerPattern: /^([A-Za-z][\w-]*)(?:\(((?=\s*[^\s()])[^()]+)\))?(!)?$/,
    headerCorrespondence: ['type', 'scope', 'mark'],
});
const LONGEST_OPENING = 500;
const parseOpening = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_2__/* .memoizeText */ .Ez)((text) => {
    const { type, scope, mark } = headerParser.parse(text);
    return type
        ? { type: type.toLowerCase(), writtenType: type, scope: scope?.trim() ?? null, marked: Boolean(mark) }
        : null;
});
function bareHeader(subject) {
    return { prefix: '', type: null, writtenType: null, scope: null, subject, marked: false, fits: false };
}
function parseConventional(header) {
    const colon = header.indexOf(': ');
    const bracket = header.indexOf('(');
    const end = bracket >= 0 && bracket < colon ? header.indexOf(': ', header.indexOf(')')) : colon;
    const subject = header.slice(end + 2).trimStart();
    const mayBeTyped = end > 0 &&
        end <= LONGEST_OPENING &&
        subject !== '' &&
        /^[A-Za-z]/.test(header) &&
        !_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .BREAKING_TOKEN */ .Ey.test(header);
    const opening = mayBeTyped ? parseOpening(header.slice(0, end)) : null;
    if (!opening)
        return bareHeader(header);
    const { type, writtenType, scope, marked } = opening;
    return { prefix: '', type, writtenType, scope, subject, marked, fits: true };
}
function formatConventional({ type, scope, marked, subject, }) {
    return type === null ? subject : `${type}${scope ? `(${scope})` : ''}${marked ? '!' : ''}: ${subject}`;
}


/***/ }),

/***/ 6666:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   _K: function() { return /* binding */ generatedKind; },
/* harmony export */   ej: function() { return /* binding */ isMergeHeader; },
/* harmony export */   k6: function() { return /* binding */ RELEASE_TRAILER; }
/* harmony export */ });
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7107);
/* harmony import */ var _util_version_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6092);
/* harmony import */ var _conventional_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7457);
/* harmony import */ var _pull_number_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2676);
/* harmony import */ var _revert_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7525);





const MERGE = new RegExp((0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .anyOf */ .EB)(/^Merge (?:remote[- ]tracking |remote )?(?:branch(?:es)?|tags?|commits?) ['"`]/, /^Merge (?:remote-tracking )?branch \S+(?: of \S+)?(?: into \S+)?$/, /^Merge pull request ['"]/, /^Merge (?=.*(?:\/|\b(?:[0-9a-f]{7,64}|main|master|develop|trunk)\b))[\w./:@-]+ into [\w./:@-]+$/, /^Merge (?:https?|ssh|git):\/\/\S+/, /^Merge(?: #\d+)+$/, /^Merged \S+ into \S+$/, /^Auto(?:matic)? merge (?:of #\d+|from )/, /^Auto-merged \S+ into /));
const SUBTREE_SQUASH = /^Squashed '.{1,500}' (?:changes from|content from commit) [0-9a-f]{7}/;
const AUTOSQUASH = /^(?:fixup|squash|amend)! /;
const TAG_VERSION = `v?${_util_version_js__WEBPACK_IMPORTED_MODULE_1__/* .VERSION */ .xv}`;
const SCOPE = String.raw `(?:\([^()]{1,100}\))?`;
const PACKAGE_WORD = String.raw `[\w@./-]{1,100} (?=v?\d)`;
const TAG_PREFIX = String.raw `@?[\w./-]{1,100}(?:@|-(?=v)|/(?=v))`;
const RELEASE_OPENINGS = [
    `(?:release|publish)${SCOPE}:? (?:version |${PACKAGE_WORD})?`,
    String.raw `chore\(release\): (?:release |publish )?`,
    `chore${SCOPE}: release (?:${PACKAGE_WORD})?`,
    'version ',
];
const ANY_TAG = String.raw `(?=[^ ,]*\d\.\d+\.\d)[^ ,]+`;
const RELEASE_HEADERS = [
    String.raw `(?:${RELEASE_OPENINGS.join('|')})(?:${ANY_TAG}(?:, ${ANY_TAG})*|\d+ packages?)`,
    `(?:${RELEASE_OPENINGS.join('|')})?(?:${TAG_PREFIX})?${TAG_VERSION}`,
    `Bump version: ${TAG_VERSION} (?:→|->) ${TAG_VERSION}`,
    String.raw `Version Packages(?: \(\w+\))?`,
];
const RELEASE = new RegExp(String.raw `^(?:${RELEASE_HEADERS.join('|')})(?: \[(?:skip ci|ci skip)\])?$`, 'i');
const MAY_BE_RELEASE = /\d\.\d|package/i;
const LONGEST_RELEASE_HEADER = 300;
const LERNA_PUBLISH = new RegExp(String.raw `^Publish\n\n ?- ${TAG_PREFIX}${TAG_VERSION}(?:\n|$)`);
const RELEASE_TRAILER = 'Release-Tag: ';
function isMergeHeader(header, parents) {
    if (MERGE.test(header) || (0,_pull_number_js__WEBPACK_IMPORTED_MODULE_3__/* .readForgeHeader */ .jj)(header))
        return true;
    return (parents ?? 0) > 1 && /^Merged? /i.test(header);
}
function generatedKind(header, parents, text = header, parts) {
    if (AUTOSQUASH.test(header))
        return 'autosquash';
    if (SUBTREE_SQUASH.test(header))
        return 'merge';
    if (parents === 1 ? (0,_pull_number_js__WEBPACK_IMPORTED_MODULE_3__/* .readForgeHeader */ .jj)(header)?.squashes : isMergeHeader(header, parents))
        return 'merge';
    if (!header.startsWith('"') && (0,_revert_js__WEBPACK_IMPORTED_MODULE_4__/* .quotationIn */ .C)(header))
        return 'revert';
    if (!parents && /^initial commit$/i.test(header))
        return 'initial';
    const mayBeRelease = header.length < LONGEST_RELEASE_HEADER && MAY_BE_RELEASE.test(header);
    if (mayBeRelease && RELEASE.test((0,_pull_number_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutPullNumber */ .tg)(header)))
        return 'release';
    if (text.startsWith('Publish') && LERNA_PUBLISH.test(text))
        return 'release';
    if (parts?.prefix)
        return generatedKind(header.slice(parts.prefix.length), parents, text, { ...parts, prefix: '' });
    if ((parents ?? 0) < 2)
        return null;
    const { type, scope } = parts ?? (0,_conventional_js__WEBPACK_IMPORTED_MODULE_2__/* .parseConventional */ .SL)(header);
    return type === null && scope === null ? 'merge' : null;
}


/***/ }),

/***/ 2877:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  XI: function() { return /* binding */ CONVENTIONAL; },
  RX: function() { return /* binding */ formatHeader; },
  xG: function() { return /* binding */ listedHeader; },
  RW: function() { return /* binding */ parseHeader; },
  XO: function() { return /* binding */ typedBehindPrefix; }
});

// EXTERNAL MODULE: ./src/util/pattern.ts
var pattern = __nccwpck_require__(666);
// EXTERNAL MODULE: ./src/message/area.ts
var message_area = __nccwpck_require__(4510);
// EXTERNAL MODULE: ./src/message/conventional.ts
var conventional = __nccwpck_require__(7457);
// EXTERNAL MODULE: ./src/message/types.ts
var types = __nccwpck_require__(3274);
;// CONCATENATED MODULE: ./src/message/gitmoji.ts


const TABLE = [
    ['feat', 'minor', '✨sparkles'],
    ['feat', 'major', '💥boom'],
    ['fix', 'patch', '🐛bug 🚑ambulance 🩹adhesive_bandage 🥅goal_net 👽alien'],
    ['perf', 'patch', '⚡zap'],
    ['security', 'patch', '🔒lock'],
    ['revert', 'patch', '⏪rewind'],
    ['refactor', 'none', '♻recycle 🔥fire 🚚truck 🏗building_construction ⚰coffin'],
    ['test', 'none', '✅white_check_mark 🧪test_tube 🤡clown_face 📸camera_flash'],
    ['ci', 'none', '👷construction_worker 💚green_heart'],
    ['docs', 'none', '📝memo 💡bulb 📄page_facing_up 👥busts_in_silhouette'],
    ['style', 'none', '🎨art 🚨rotating_light'],
    ['build', 'none', '🧱bricks'],
    ['build', 'patch', '⬆arrow_up ⬇arrow_down 📌pushpin ➕heavy_plus_sign ➖heavy_minus_sign 📦package'],
    [
        'chore',
        'none',
        `🔨hammer 🚀rocket 🎉tada 🔐closed_lock_with_key 🔖bookmark 🚧construction 💩poop 🍻beers 🔊loud_sound
     🔀twisted_rightwards_arrows 🔇mute 🙈see_no_evil 🌱seedling 🧐monocle_face 🩺stethoscope 🧑‍💻technologist
     💸money_with_wings 🧵thread 🦺safety_vest ✈airplane`,
    ],
    [
        'chore',
        'patch',
        `🔧wrench 💄lipstick 📈chart_with_upwards_trend 🌐globe_with_meridians ✏pencil2 🍱bento ♿wheelchair 🥚egg
     💬speech_balloon 🗃card_file_box 🚸children_crossing 📱iphone ⚗alembic 🔍mag 🏷label 💫dizzy 🗑wastebasket
     🚩triangular_flag_on_post 🛂passport_control 👔necktie`,
    ],
];
const RISING = ['none', 'patch', 'minor', 'major'];
let known;
function gitmojis() {
    return (known ??= new Map(TABLE.flatMap(([type, bump, list]) => list.split(/\s+/).flatMap(item => {
        const at = item.search(/[a-z]/);
        const gitmoji = { emoji: item.slice(0, at), code: `:${item.slice(at)}:`, type, bump };
        return [[gitmoji.emoji, gitmoji], [gitmoji.code, gitmoji]];
    }))));
}
const EMOJI = String.raw `:[a-z][a-z\d_+-]{0,40}:|\p{ExtPict}(?:[\ufe0e\ufe0f]|\p{EMod}|\u200d\p{ExtPict}){0,9}`;
let patterns;
function leadingEmoji(header) {
    patterns ??= { run: new RegExp(`^(?:(?:${EMOJI}) {0,9}){1,9}`, 'u'), each: new RegExp(EMOJI, 'gu') };
    return patterns.run.exec(header)?.[0] ?? '';
}
function meaningOf(written) {
    const names = (patterns && written.replace(/[\ufe0e\ufe0f]/g, '').match(patterns.each)) ?? [];
    return names
        .flatMap(name => gitmojis().get(name) ?? [])
        .sort((a, b) => RISING.indexOf(b.bump) - RISING.indexOf(a.bump))[0];
}
function parseGitmoji(header, isType) {
    const emoji = leadingEmoji(header);
    const rest = header.slice(emoji.length);
    if (emoji === '' || rest === '')
        return (0,conventional/* bareHeader */.cH)(header);
    const typed = (0,conventional/* parseConventional */.SL)(rest);
    if (typed.type !== null && isType(typed.type))
        return { ...typed, emoji };
    const [opening = '', scope = null, mark] = /^(?:\(([^()]{1,100})\))?(!?): +(?=\S)/.exec(rest) ?? [];
    const { type = null, bump = 'none' } = meaningOf(emoji) ?? {};
    const marked = bump === 'major' || mark === '!' || typed.marked;
    const isOwnBump = type !== null && bump !== types/* BUILT_IN_TYPES */.Zc.get(type)?.bump;
    const parts = { ...(0,conventional/* bareHeader */.cH)(rest.slice(opening.length)), type, scope, marked, emoji, fits: true };
    return isOwnBump ? { ...parts, bump } : parts;
}
function emojiFor(type, marked, asCode) {
    const all = [...gitmojis().values()];
    const found = all.find(each => (marked ? each.bump === 'major' : each.type === type)) ??
        all.find(each => each.type === 'chore');
    const { emoji = '', code = '' } = found ?? {};
    return `${asCode ? code : emoji.replace(/^\P{EPres}$/u, '$&\ufe0f')} `;
}
function formatGitmoji(parts) {
    const { type, writtenType, scope, marked, subject, emoji = '' } = parts;
    if (type === null && !marked && emoji === '')
        return subject;
    const fresh = emojiFor(type?.toLowerCase() ?? null, marked, emoji.startsWith(':'));
    if (writtenType || (type !== null && !types/* BUILT_IN_TYPES */.Zc.has(type)))
        return (emoji || fresh) + (0,conventional/* formatConventional */.EJ)(parts);
    const meaning = meaningOf(emoji);
    const isKept = emoji !== '' && (meaning?.type ?? null) === type && (meaning?.bump === 'major') === marked;
    return `${isKept ? emoji : fresh}${scope ? `(${scope}): ` : ''}${subject}`;
}

// EXTERNAL MODULE: ./src/message/own-pattern.ts
var own_pattern = __nccwpck_require__(7760);
;// CONCATENATED MODULE: ./src/message/header.ts






const CONVENTIONAL = {
    form: 'conventional',
    prefix: null,
    pattern: null,
    types: types/* BUILT_IN_TYPES */.Zc,
};
function orConventional(own, header, { types }) {
    if (own.type !== null || own.emoji)
        return own;
    const typed = (0,conventional/* parseConventional */.SL)(header);
    const isMeant = typed.type !== null && (!own.fits || types.has(typed.type));
    return isMeant ? { ...typed, fits: own.fits } : own;
}
function parseForm(header, grammar) {
    const { form, pattern, types } = grammar;
    if (pattern)
        return orConventional((0,own_pattern/* parseByPattern */.Jk)(header, pattern), header, grammar);
    if (form === 'area')
        return (0,message_area/* parseArea */.r5)(header);
    if (form === 'gitmoji') {
        const own = parseGitmoji(header, word => types.has(word));
        return orConventional(own, header, grammar);
    }
    const parts = (0,conventional/* parseConventional */.SL)(header);
    if (form === 'plain')
        parts.fits = parts.type === null;
    return parts;
}
function parseHeader(header, grammar = CONVENTIONAL) {
    const whole = parseForm(header, grammar);
    if (grammar.prefix === null || (whole.writtenType && grammar.types.has(whole.type ?? '')))
        return whole;
    const found = (0,pattern/* matchHeaderPattern */.zc)(`^(?:${grammar.prefix})`, header)?.[0] ?? '';
    const rest = header.slice(found.length).trimStart();
    if (found === '' || rest === '')
        return whole;
    const parts = parseForm(rest, grammar);
    return whole.fits && !parts.fits && grammar.pattern
        ? whole
        : { ...parts, prefix: header.slice(0, -rest.length) };
}
function formatForm(parts, { form, pattern }) {
    if (pattern)
        return (0,own_pattern/* formatByPattern */.ji)(parts, pattern) ?? (0,conventional/* formatConventional */.EJ)(parts);
    if (form === 'area')
        return (0,message_area/* formatArea */.Jd)(parts);
    return form === 'gitmoji' ? formatGitmoji(parts) : (0,conventional/* formatConventional */.EJ)(parts);
}
function formatHeader(parts, grammar = CONVENTIONAL) {
    return (parts.prefix ?? '') + formatForm(parts, grammar);
}
const PREFIX_WORD = /^(?:\[[^\]]{0,80}\]:?|\([^)]{0,80}\):?|[^\s:]{1,40}:(?= )|:\w+:|(?:[^\sa-z]+|\S*\d\S*)(?= )|[^\0-\x7f]+) */;
const MOST_PREFIX_WORDS = 4;
function typedBehindPrefix(header, grammar) {
    if (grammar.form !== 'gitmoji' && !grammar.pattern && !header.includes(': '))
        return null;
    const declares = ({ type, marked, fits }) => grammar.types.has(type ?? '') || (marked && fits && type === null);
    const whole = parseHeader(header, grammar);
    if (declares(whole))
        return null;
    let rest = header.slice(whole.prefix.length);
    for (let words = 0; words < MOST_PREFIX_WORDS; words++) {
        const word = PREFIX_WORD.exec(rest.slice(0, 200))?.[0];
        if (word === undefined)
            break;
        rest = rest.slice(word.length);
        const parts = parseForm(rest, grammar);
        if (declares(parts))
            return { ...parts, prefix: header.slice(0, -rest.length) };
    }
    return null;
}
function listedHeader(line) {
    return /^[*-] (.+)$/.exec(line.trimEnd())?.[1];
}


/***/ }),

/***/ 9720:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C: function() { return /* binding */ ISSUE_KEY; },
/* harmony export */   L: function() { return /* binding */ issueOfBranch; }
/* harmony export */ });
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7107);

const STANDARD = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .anyWord */ .Ro)('UTF SHA ISO RFC CVE CWE AES RSA TLS HTTP PEP ES ECMA UTC GMT GPL IEEE');
const ISSUE_KEY = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .regex */ .yG) `\b(?!${STANDARD}-)[A-Z][A-Z0-9]{1,9}-\d{1,9}\b`;
const NUMBER = /(?:^|\/)(?:(?:issues?|gh)[-_/]?|#)?([1-9]\d{0,6})(?:[-_][A-Za-z]|$)/;
function issueOfBranch(branch) {
    if (/^(?:release|dependabot|renovate)\//.test(branch) || /^\d+$/.test(branch))
        return undefined;
    const number = NUMBER.exec(branch)?.[1];
    return ISSUE_KEY.exec(branch)?.[0] ?? (number && `#${number}`);
}


/***/ }),

/***/ 5984:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ey: function() { return /* binding */ BREAKING_TOKEN; },
/* harmony export */   e$: function() { return /* binding */ ownLines; },
/* harmony export */   x8: function() { return /* binding */ readBody; }
/* harmony export */ });
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7107);
/* harmony import */ var _util_unicode_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9351);


const NUMBER_IN_SENTENCE = (0,_util_unicode_js__WEBPACK_IMPORTED_MODULE_1__/* .unicode */ .YT) `^#\d+,? (?:\p{L}+ ){2}`;
const FENCE = /^\s{0,12}(`{3,}|~{3,})(.*)$/s;
const TRAILER = /^([A-Za-z][A-Za-z0-9-]{0,60})(?::[ \t]+|:$| (?=#\d))(.*)$/s;
const KNOWN_KEY = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .exactWord */ .Wg)(`
  refs? references? close[sd]? fix(?:e[sd])? resolve[sd]? relate[sd] issues? ticket bug cc link milestone
  change-id release-as pr-url see-also [a-z-]+-by`, 'i');
const REFERENCE_KEY = /^(?:fix(?:e[sd])?|resolve[sd]?|close[sd]?|issues?|bug|relate[sd])$/i;
const REFERENCE_VALUE = /^\S*[#\d/]/;
const BREAKING_TOKEN = /^BREAKING[ -]CHANGES?:/;
function leavesCommentOpen(line, wasOpen) {
    let open = wasOpen;
    let inSpan = false;
    for (const [marker] of line.matchAll(/<!--|-->|`+/g)) {
        if (open)
            open = marker !== '-->';
        else if (marker.startsWith('`'))
            inSpan = !inSpan;
        else
            open = marker === '<!--' && !inSpan;
    }
    return open;
}
const kindOfPlain = (start) => (!start ? 'blank' : start.startsWith('>') ? 'quote' : 'text');
function endOpenFence(lines, opening) {
    const footer = lines.findIndex(({ text }, at) => at > opening && BREAKING_TOKEN.test(text));
    for (const line of footer < 0 ? [] : lines.slice(footer))
        line.kind = kindOfPlain(line.text.trimStart());
}
function markBlocks(texts) {
    const lastCommentEnd = texts.findLastIndex(text => text.includes('-->'));
    let fence = null;
    let opening = 0;
    let inComment = false;
    const lines = texts.map((text, at) => {
        const [, marker, rest = ''] = inComment ? [] : (FENCE.exec(text) ?? []);
        if (fence !== null) {
            if (marker?.startsWith(fence) && rest.trim() === '')
                fence = null;
            else if (fence.startsWith('`') && !marker && text.trimEnd().endsWith(fence))
                fence = null;
            return { text, kind: 'code' };
        }
        const isUnderline = marker?.startsWith('~') && marker.length > 4 && rest === '' && texts[at - 1]?.trim();
        if (marker && !rest.includes(marker.charAt(0)) && !isUnderline) {
            fence = marker;
            opening = at;
            return { text, kind: 'code' };
        }
        const start = text.trimStart();
        const isComment = inComment || (start.startsWith('<!--') && at <= lastCommentEnd);
        if (inComment || text.includes('<!--'))
            inComment = at < lastCommentEnd && leavesCommentOpen(text, inComment);
        return { text, kind: isComment ? 'comment' : kindOfPlain(start) };
    });
    if (fence !== null)
        endOpenFence(lines, opening);
    return lines;
}
const NOTES_SUMMARY = /<summary>\s*(?:release notes|change ?log|commits)\b/i;
const NOTES_HEADING = /^#{1,4} (?:release notes|change ?log)\b/i;
const END_OF_NOTES = /^#{1,4} Configuration\b/;
function markPasted(lines, fromBot) {
    const lastClosing = lines.findLastIndex(({ text }) => /<\/(?:details|blockquote)>/i.test(text));
    const hasFolds = lines.some(({ text }) => text.includes('<details'));
    let depth = 0;
    let underHeading = false;
    for (const [at, line] of lines.entries()) {
        if (line.kind === 'code' && depth === 0)
            continue;
        if (fromBot && !hasFolds)
            underHeading = NOTES_HEADING.test(line.text) || (underHeading && !END_OF_NOTES.test(line.text));
        const start = line.text.trimStart();
        const isNotes = start.startsWith('<details') && (fromBot || NOTES_SUMMARY.test(start + (lines[at + 1]?.text ?? '')));
        const opens = (isNotes || start.startsWith('<blockquote')) && (fromBot || at <= lastClosing);
        if (depth === 0 && !opens && !underHeading)
            continue;
        for (const [, closing] of start.matchAll(/<(\/?)(?:details|blockquote)\b/gi))
            depth = Math.max(0, depth + (closing ? -1 : 1));
        if (line.kind !== 'blank' && !/^(?:Signed-off|Co-authored)-by: /i.test(line.text))
            line.kind = 'pasted';
    }
}
function trailerOf(text) {
    const [, key, value] = (!BREAKING_TOKEN.test(text) && TRAILER.exec(text)) || [];
    return key === undefined || value === undefined ? undefined : { key, value: value.trim() };
}
function isKnown({ key, value }) {
    if (!KNOWN_KEY.test(key) || value === '')
        return false;
    return !REFERENCE_KEY.test(key) || (REFERENCE_VALUE.test(value) && !NUMBER_IN_SENTENCE.test(value));
}
function markTrailers(lines) {
    const trailers = [];
    let closing = true;
    for (const line of lines.toReversed()) {
        if (line.kind !== 'text')
            continue;
        const trailer = trailerOf(line.text);
        if (trailer && (isKnown(trailer) || (closing && trailer.key.includes('-') && trailer.value !== ''))) {
            line.kind = 'trailer';
            trailers.push(trailer);
        }
        else
            closing = false;
    }
    return trailers.reverse();
}
function readBody(texts, fromBot) {
    const lines = markBlocks(texts);
    if (fromBot || texts.some(text => text.includes('<details') || text.includes('<blockquote')))
        markPasted(lines, fromBot);
    return { lines, trailers: markTrailers(lines) };
}
function ownLines({ header, lines }) {
    const own = lines.filter(({ kind }) => kind === 'text' || kind === 'trailer');
    return [header, ...own.map(({ text }) => text)];
}


/***/ }),

/***/ 7760:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Jk: function() { return /* binding */ parseByPattern; },
/* harmony export */   W4: function() { return /* binding */ outlineOf; },
/* harmony export */   ji: function() { return /* binding */ formatByPattern; }
/* harmony export */ });
/* harmony import */ var _util_pattern_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(666);
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7107);
/* harmony import */ var _conventional_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7457);



function match(header, { source, groups }) {
    const found = (0,_util_pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .matchHeaderPattern */ .zc)(source, header);
    if (!found)
        return undefined;
    const group = (name) => (found.groups?.[name] ?? (groups.includes(name) ? found[groups.indexOf(name) + 1] : '')) || null;
    const [writtenType, subject] = [group('type'), group('subject') ?? header];
    const opening = subject === header ? header.slice(0, header.indexOf(':') + 1) : before(header, subject);
    return {
        ...(0,_conventional_js__WEBPACK_IMPORTED_MODULE_2__/* .bareHeader */ .cH)(subject),
        type: writtenType?.toLowerCase() ?? null,
        writtenType,
        scope: group('scope'),
        marked: group('breaking') !== null || opening.includes('!:'),
        fits: true,
        matched: header,
    };
}
const before = (header, subject) => header.slice(0, header.lastIndexOf(subject));
function parseByPattern(header, pattern) {
    const parts = match(header, pattern);
    if (parts)
        return parts;
    const unmarked = header.includes('!:') ? match(header.replace('!:', ':'), pattern) : undefined;
    const isInOpening = unmarked && header.indexOf('!:') < before(header, unmarked.subject).length;
    return isInOpening ? { ...unmarked, marked: true, fits: false, matched: header } : (0,_conventional_js__WEBPACK_IMPORTED_MODULE_2__/* .bareHeader */ .cH)(header);
}
function literalOf(atom) {
    if (atom === '^' || atom === '$' || atom === '\\b')
        return '';
    if (atom === '\\s')
        return ' ';
    return /^(?:\\(\W)|\[\\?(\W)\]|([^.]))$/.exec(atom)?.slice(1).join('') ?? null;
}
function spell({ source, groups }, values) {
    const tokens = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .tokensOf */ .k8)(source);
    let count = 0;
    function sequence() {
        let [text, hasPart, isFirstBranch] = ['', false, true];
        for (let next = tokens.next(); !next.done; next = tokens.next()) {
            const [, opening, atom = '', own = ''] = next.value;
            if (atom === ')')
                return { text, hasPart, repetition: own };
            if (atom === '|')
                isFirstBranch = false;
            const part = opening ? group(opening) : { text: literalOf(atom), hasPart: false, repetition: own };
            const isOptional = /^(?:[?*]|\{0)/.test(part.repetition) && part.text !== ' ';
            if (!isFirstBranch || (isOptional && !part.hasPart))
                continue;
            text = text === null || part.text === null ? null : text + part.text;
            hasPart ||= part.hasPart;
        }
        return { text, hasPart, repetition: '' };
    }
    function group(opening) {
        const position = /^\((?:\?<\w|$)/.test(opening) ? groups[count++] : undefined;
        const value = values[/<(\w+)>/.exec(opening)?.[1] ?? position ?? ''];
        const inner = sequence();
        if (/[=!]$/.test(opening))
            return { ...inner, text: '' };
        if (value === undefined)
            return inner;
        return { ...inner, text: value === '!' ? inner.text || value : value, hasPart: value !== '' };
    }
    return sequence().text;
}
function edit(header, parts, pattern) {
    const old = parseByPattern(header, pattern);
    let opening = before(header, old.subject);
    const closing = header.slice(opening.length + old.subject.length);
    for (const [from, to] of [
        [old.scope, parts.scope],
        [old.writtenType, parts.type],
    ])
        if (from && to)
            opening = before(opening, from) + to + opening.slice(opening.lastIndexOf(from) + from.length);
    if (parts.marked && !old.marked)
        opening = opening.replace(/:(?=\s*$)/, '!:');
    return opening + parts.subject + closing;
}
function formatByPattern(parts, pattern) {
    const { type, scope, marked, subject, matched } = parts;
    const spelt = spell(pattern, { type: type ?? '', scope: scope ?? '', subject, breaking: marked ? '!' : '' });
    const candidates = [matched && edit(matched, parts, pattern), spelt, spelt?.replace(':', '!:')];
    const faithful = candidates.flatMap(header => {
        const read = header ? parseByPattern(header, pattern) : undefined;
        const isSame = read?.subject === subject && read.marked === marked && (read.writtenType ?? type) === type;
        return header && isSame && read.matched ? [{ header, scope: read.scope }] : [];
    });
    return (faithful.find(each => each.scope === (scope || null)) ?? faithful[0])?.header;
}
function outlineOf(pattern) {
    return spell(pattern, { type: 'type', scope: 'scope', subject: 'subject', breaking: '' });
}


/***/ }),

/***/ 5900:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   RW: function() { return /* reexport safe */ _header_js__WEBPACK_IMPORTED_MODULE_2__.RW; },
/* harmony export */   RX: function() { return /* reexport safe */ _header_js__WEBPACK_IMPORTED_MODULE_2__.RX; },
/* harmony export */   iq: function() { return /* binding */ looseCommit; },
/* harmony export */   vY: function() { return /* binding */ parseMessage; },
/* harmony export */   xG: function() { return /* reexport safe */ _header_js__WEBPACK_IMPORTED_MODULE_2__.xG; }
/* harmony export */ });
/* unused harmony export normalise */
/* harmony import */ var _bots_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8841);
/* harmony import */ var _generated_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6666);
/* harmony import */ var _header_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2877);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5984);





const startsSquashedCommit = (line, grammar) => /^\* [^A-Z]/.test(line) && (0,_header_js__WEBPACK_IMPORTED_MODULE_2__/* .parseHeader */ .RW)(line.slice(2), grammar).type !== null;
const endsNote = ({ text, kind }, grammar) => kind === 'text'
    ? /^-{3,}$/.test(text) || startsSquashedCommit(text, grammar)
    : kind === 'trailer' || kind === 'pasted';
function breakingNotes(lines, grammar) {
    const notes = [];
    let open = null;
    for (const line of lines) {
        const { text, kind } = line;
        if (kind === 'text' && _lines_js__WEBPACK_IMPORTED_MODULE_3__/* .BREAKING_TOKEN */ .Ey.test(text))
            notes.push((open = [text.replace(_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .BREAKING_TOKEN */ .Ey, '')]));
        else if (endsNote(line, grammar))
            open = null;
        else if (kind !== 'comment')
            open?.push(text);
    }
    return notes.map(note => note.join('\n').trim());
}
function normalise(text) {
    const unix = text.includes('\r') ? text.replace(/(?<!\r)\r+\n/g, '\n') : text;
    const first = unix.charCodeAt(0);
    const opensWithVisibleAscii = first > 32 && first < 127;
    if (opensWithVisibleAscii)
        return unix.trimEnd();
    const body = unix.startsWith('\ufeff') ? unix.slice(1) : unix;
    const firstInk = body.length - body.trimStart().length;
    return body.slice(body.lastIndexOf('\n', firstInk) + 1).trimEnd();
}
class ParsedMessage {
    constructor(text, grammar, origin) {
        this.text = text;
        this.origin = origin;
        const end = text.indexOf('\n');
        this.header = end < 0 ? text : text.slice(0, end).trimEnd();
        const parts = (0,_header_js__WEBPACK_IMPORTED_MODULE_2__/* .parseHeader */ .RW)(this.header, grammar);
        this.prefix = parts.prefix;
        this.type = parts.type;
        this.writtenType = parts.writtenType;
        this.scope = parts.scope;
        this.subject = parts.subject;
        this.marked = parts.marked;
        this.fits = parts.fits;
        this.emoji = parts.emoji;
        this.bump = parts.bump;
        this.matched = parts.matched;
        this.breakingNotes = text.includes('BREAKING') ? breakingNotes(this.lines, grammar) : [];
        this.breaking = parts.marked || this.breakingNotes.length > 0;
    }
    get generated() {
        const { header, origin, text } = this;
        if (this.kind === undefined)
            this.kind = (0,_generated_js__WEBPACK_IMPORTED_MODULE_1__/* .generatedKind */ ._K)(header, origin?.hash ? origin.parents.length : null, text, this);
        return this.kind;
    }
    get fromBot() {
        return (this.isFromBot ??= (0,_bots_js__WEBPACK_IMPORTED_MODULE_0__/* .isFromBot */ .w_)(this.text, this.origin?.author));
    }
    get fromDependencyBot() {
        return (0,_bots_js__WEBPACK_IMPORTED_MODULE_0__/* .isDependencyBot */ .zt)(this.text, this.origin?.author);
    }
    get lines() {
        return this.readBody().lines;
    }
    get trailers() {
        return this.readBody().trailers;
    }
    readBody() {
        const { text } = this;
        return (this.body ??= text.includes('\n')
            ? (0,_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .readBody */ .x8)(text.split('\n').slice(1), this.fromDependencyBot)
            : { lines: [], trailers: [] });
    }
}
function parseMessage(text, grammar = _header_js__WEBPACK_IMPORTED_MODULE_2__/* .CONVENTIONAL */ .XI, origin) {
    return new ParsedMessage(normalise(text), grammar, origin);
}
function looseCommit(text) {
    return { hash: null, parents: [], author: null, text };
}


/***/ }),

/***/ 2676:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   AE: function() { return /* binding */ withoutPullNumbers; },
/* harmony export */   ez: function() { return /* binding */ pullNumberOf; },
/* harmony export */   fs: function() { return /* binding */ pullSuffix; },
/* harmony export */   jj: function() { return /* binding */ readForgeHeader; },
/* harmony export */   lv: function() { return /* binding */ titleInHeader; },
/* harmony export */   tg: function() { return /* binding */ withoutPullNumber; }
/* harmony export */ });
const FORGE_HEADERS = [
    { pattern: /^Merge pull request #(?<number>\d+)\b/, sign: '#', squashes: false },
    { pattern: /^Merge pull request '(?<title>.*)' \(#(?<number>\d+)\) from /s, sign: '#', squashes: false },
    { pattern: /^Merged PR (?<number>\d+): (?<title>.*)$/s, sign: '!', squashes: true },
    { pattern: /^Merge pull request (?<number>\d+)\b/, sign: '!', squashes: false },
    { pattern: /^Merged in \S+ \(pull request #(?<number>\d+)\)/, sign: '#', squashes: true },
    { pattern: /^Pull request #(?<number>\d+): (?<title>.*)$/s, sign: '#', squashes: true },
];
const FORGE_OPENING = /^(?:Merge|Pull)/;
const SUFFIX = / \(([#!])(\d+)\)$/;
function readForgeHeader(header) {
    if (!FORGE_OPENING.test(header))
        return undefined;
    const form = FORGE_HEADERS.find(({ pattern }) => pattern.test(header));
    return form && { ...form, ...form.pattern.exec(header)?.groups };
}
function pullNumberOf(header) {
    const forge = readForgeHeader(header);
    const [sign, number] = forge ? [forge.sign, forge.number] : (SUFFIX.exec(header)?.slice(1) ?? []);
    return sign && number ? { number: Number(number), reference: sign + number } : null;
}
function titleInHeader(header) {
    return readForgeHeader(header)?.title;
}
function pullSuffix(number) {
    return ` (#${number})`;
}
function withoutPullNumber(header) {
    return header.replace(SUFFIX, '');
}
function withoutPullNumbers(header) {
    let rest = header;
    for (let at = rest.lastIndexOf(' ('); at >= 0 && SUFFIX.test(rest.slice(at)); at = rest.lastIndexOf(' ('))
        rest = rest.slice(0, at);
    return rest;
}


/***/ }),

/***/ 9261:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   O: function() { return /* binding */ issueReferences; },
/* harmony export */   w: function() { return /* binding */ advisories; }
/* harmony export */ });
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7107);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5984);


const LONGEST_LINE = 2000;
const CLOSING_WORD = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .anyWord */ .Ro)('close[sd]? fix(?:e[sd])? resolve[sd]?');
const REFERENCE = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .regexWith */ .Et)('g') `(?<![\w/&.-])([\w.-]+\/[\w.-]+)?#(\d+)\b`;
const ENDS_IN_KEYWORD = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .regexWith */ .Et)('i') `(?<!(?:not|n't|partially|partly) )\b${CLOSING_WORD}:? +(?:issues? )?$`;
const GOES_ON_LISTING = /^(?:,|,? and|,? &)? *$/;
function referencesIn(line) {
    const words = line.replace(/`[^`]*`|https?:\/\/\S+/g, '…');
    let end = 0;
    let closes = false;
    return Array.from(words.matchAll(REFERENCE), ({ 0: whole, 1: repository = null, 2: number = '', index }) => {
        const before = words.slice(end, index);
        end = index + whole.length;
        closes = ENDS_IN_KEYWORD.test(before) || (closes && GOES_ON_LISTING.test(before));
        return { repository, number, closes };
    });
}
function issueReferences(message) {
    if (!message.text.includes('#'))
        return [];
    return (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .ownLines */ .e$)(message)
        .filter(line => line.includes('#') && line.length < LONGEST_LINE)
        .flatMap(referencesIn);
}
function advisories(text) {
    const found = text.match(/\b(?:CVE-\d{4}-\d{4,8}|GHSA(?:-[a-z0-9]{4}){3}|CWE-\d{1,5})\b/gi) ?? [];
    return [...new Set(found.map(id => id.toLowerCase().replace(/^[a-z]+/, prefix => prefix.toUpperCase())))];
}


/***/ }),

/***/ 3430:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   av: function() { return /* binding */ nearlyConventional; },
/* harmony export */   cN: function() { return /* binding */ bringsOutType; },
/* harmony export */   lm: function() { return /* binding */ repairHeader; }
/* harmony export */ });
/* unused harmony exports intendedType, writtenParts, withTicketsOf, repairMessage */
/* harmony import */ var _util_nearest_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9318);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9997);
/* harmony import */ var _util_unicode_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9351);
/* harmony import */ var _area_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(4510);
/* harmony import */ var _conventional_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7457);
/* harmony import */ var _header_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(2877);
/* harmony import */ var _issue_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(9720);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(5900);
/* harmony import */ var _pull_number_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(2676);
/* harmony import */ var _subject_js__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(1791);
/* harmony import */ var _wrap_js__WEBPACK_IMPORTED_MODULE_10__ = __nccwpck_require__(2063);











const CAPITALISED_START = (0,_util_unicode_js__WEBPACK_IMPORTED_MODULE_2__/* .unicode */ .YT) `^\p{Lu}\p{Ll}*(?: |$)`;
const LETTER_OR_DIGIT = (0,_util_unicode_js__WEBPACK_IMPORTED_MODULE_2__/* .unicode */ .YT) `[\p{L}\p{N}]`;
const LOOSE_COLON = (0,_util_unicode_js__WEBPACK_IMPORTED_MODULE_2__/* .unicode */ .YT) `^([\w./-]+!?) ?[:：] ?(?=\p{L})`;
const TYPE_ALIASES = new Map(Object.entries({
    feat: 'feature features feats',
    fix: 'bug bugfix hotfix fixes fixed',
    docs: 'doc documentation',
    test: 'tests testing',
    perf: 'performance',
    refactor: 'refactoring refactored refact',
    chore: 'chores',
    style: 'styles',
    security: 'sec',
}).flatMap(([type, aliases]) => aliases.split(' ').map(alias => [alias, type])));
const NOT_A_SLIP = /^(?:core|text|rest|best|next|store|beat|heat|meat|seat|peer|dogs|dock|docker|guild|styled|reverb)$/;
const LOOSE_HEADER = /^\[?([A-Za-z]+)\]? ?(!?)(?: ?[([]([^()[\]]{0,100})[)\]])? ?(!?)(\s{0,9}[:：;]+!?\s*| - | +)(\S.*)$/s;
const LONGEST_REPAIRED = 2000;
function namedType(word, { allowedTypes }) {
    const type = word.toLowerCase();
    return [type, TYPE_ALIASES.get(type)].find(name => name !== undefined && allowedTypes.includes(name));
}
function declaresType(header, config) {
    const { type, prefix } = (0,_parse_js__WEBPACK_IMPORTED_MODULE_7__/* .parseHeader */ .RW)(header, config.grammar);
    const word = type ?? LOOSE_HEADER.exec(header.slice(prefix.length).trim())?.[1] ?? '';
    return namedType(word, config) !== undefined;
}
function bringsOutType(before, after, config) {
    const { header, type } = (0,_parse_js__WEBPACK_IMPORTED_MODULE_7__/* .parseMessage */ .vY)(before, config.grammar);
    return type !== (0,_parse_js__WEBPACK_IMPORTED_MODULE_7__/* .parseMessage */ .vY)(after, config.grammar).type && declaresType(header, config);
}
function intendedType(written, config) {
    const type = written.toLowerCase();
    const known = namedType(type, config);
    if (known !== undefined || NOT_A_SLIP.test(type))
        return known;
    const close = (0,_util_nearest_js__WEBPACK_IMPORTED_MODULE_0__/* .nearest */ .p)(type, config.allowedTypes);
    return close &&
        (type.length > 3 || (close.length === 3 && close.split('').every(letter => type.includes(letter))))
        ? close
        : undefined;
}
function nearlyConventional(header, config) {
    const [, word = '', early, scope, late, separator = '', subject = ''] = LOOSE_HEADER.exec(header.trim()) ?? [];
    const type = word === '' ? undefined : intendedType(word, config);
    const isPrefix = separator.trim() !== '' ||
        scope !== undefined ||
        header.startsWith('[') ||
        /^(?:feat|chore|perf)$/i.test(word);
    if (type === undefined || !isPrefix || /^[:：;!\s]*$/.test(subject))
        return undefined;
    return { type, scope: scope?.trim() || null, marked: `${early}${late}${separator}`.includes('!'), subject };
}
const TICKETS = new RegExp(_issue_js__WEBPACK_IMPORTED_MODULE_6__/* .ISSUE_KEY */ .C, 'g');
function writtenParts(header, grammar) {
    const parts = (0,_parse_js__WEBPACK_IMPORTED_MODULE_7__/* .parseHeader */ .RW)(header, grammar);
    const { prefix, type, writtenType, marked } = parts;
    const isTicket = !marked && _issue_js__WEBPACK_IMPORTED_MODULE_6__/* .ISSUE_KEY */ .C.test(writtenType ?? '');
    return isTicket
        ? { prefix, type: null, scope: null, marked: false, subject: header.slice(prefix.length) }
        : { ...parts, type: writtenType ?? type };
}
function withTicketsOf(original, changed) {
    const tickets = original.match(TICKETS) ?? [];
    return changed.replace(/\b[a-z][a-z\d]{1,9}-\d+\b/gi, word => tickets.includes(word.toUpperCase()) && !original.includes(word) ? word.toUpperCase() : word);
}
function repairWording(given, parts, config) {
    let subject = given;
    if (config.style.noFullStop && (0,_subject_js__WEBPACK_IMPORTED_MODULE_9__/* .endsWithFullStop */ .WR)(subject))
        subject = subject.slice(0, -1);
    if (config.style.imperative)
        subject = (0,_subject_js__WEBPACK_IMPORTED_MODULE_9__/* .inImperative */ .A1)(subject);
    if (!config.style.subjectCase)
        return subject;
    if ((0,_subject_js__WEBPACK_IMPORTED_MODULE_9__/* .wantsCapital */ .W2)(parts, config))
        return (0,_subject_js__WEBPACK_IMPORTED_MODULE_9__/* .startsInLowerCase */ .AZ)(subject) ? (0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .capitalise */ .sK)(subject) : subject;
    const isCapitalised = config.preset === 'conventional' ? CAPITALISED_START.test(subject) : (0,_subject_js__WEBPACK_IMPORTED_MODULE_9__/* .capitalisedWord */ .s6)(subject);
    return isCapitalised ? (0,_subject_js__WEBPACK_IMPORTED_MODULE_9__/* .lowerStart */ .Gb)(subject) : subject;
}
function withRepairedSubject(parts, config) {
    const { grammar } = config;
    const { type, subject } = parts;
    const isQuotation = /^(?:Revert|Reapply) "/.test(subject) ||
        (type === 'revert' && (subject.startsWith('"') || (0,_parse_js__WEBPACK_IMPORTED_MODULE_7__/* .parseHeader */ .RW)(subject, grammar).type !== null));
    if (isQuotation)
        return (0,_parse_js__WEBPACK_IMPORTED_MODULE_7__/* .formatHeader */ .RX)(parts, grammar);
    const subareas = grammar.form === 'area' ? (0,_area_js__WEBPACK_IMPORTED_MODULE_3__/* .subareasOf */ .Iz)(subject) : '';
    const wording = repairWording(subject.slice(subareas.length), parts, config);
    return (0,_parse_js__WEBPACK_IMPORTED_MODULE_7__/* .formatHeader */ .RX)({ ...parts, subject: subareas + wording }, grammar);
}
function holdsType(header, config) {
    const labels = header.matchAll(/\b([A-Za-z]+)(?:\([^()]{0,100}\))?!? ?: /g);
    return [...labels].some(([, word = '']) => namedType(word, config) !== undefined);
}
function usableGuess(header, config, guess) {
    if (!guess || !LETTER_OR_DIGIT.test(header) || header.endsWith(':'))
        return null;
    const isAllowed = config.scopes.size === 0 || config.scopes.has(guess.scope ?? '');
    return isAllowed ? guess : { ...guess, scope: null };
}
function repairType(written, config, guess) {
    const loose = written.type === null ? nearlyConventional(written.subject, config) : undefined;
    const parts = loose ? { ...loose, prefix: written.prefix ?? '' } : written;
    const guessed = guess && config.allowedTypes.includes(guess.type) ? guess : null;
    if (parts.type === null)
        return guessed && !holdsType(parts.subject, config)
            ? { ...parts, type: guessed.type, scope: guessed.scope }
            : parts;
    const lower = parts.type.toLowerCase();
    const isKnown = config.types.has(lower);
    const inner = guess && !isKnown ? (0,_conventional_js__WEBPACK_IMPORTED_MODULE_4__/* .parseConventional */ .SL)(parts.subject) : null;
    if (inner?.type && config.allowedTypes.includes(inner.type))
        return { ...inner, prefix: parts.prefix ?? '', marked: inner.marked || parts.marked };
    let type = config.style.lowerCaseType ? lower : parts.type;
    if (config.style.allowedType && !config.allowedTypes.includes(lower))
        type =
            (isKnown ? undefined : intendedType(lower, config)) ??
                (guessed && !holdsType(parts.subject, config) ? guessed.type : type);
    const scope = [...config.scopes.keys()].find(name => name.toLowerCase() === parts.scope?.toLowerCase());
    const isListed = parts.scope !== null && config.scopes.has(parts.scope);
    return { ...parts, type, scope: isListed ? parts.scope : (scope ?? parts.scope) };
}
function withPrefixLast(header, known, whole) {
    const label = whole.slice(known.length).replace(/[\s|-]+$|(?<!^:\w+):\s*$/, '');
    const rest = header.slice(whole.length);
    const words = (0,_pull_number_js__WEBPACK_IMPORTED_MODULE_8__/* .withoutPullNumbers */ .AE)(rest);
    return `${known}${words} ${/^[\w#]/.test(label) ? `(${label})` : label}${rest.slice(words.length)}`;
}
function repairArea(header, parts, config, guess) {
    if (parts.fits)
        return withRepairedSubject(parts, config);
    const spaced = LOOSE_COLON.replace(header, '$1: ');
    if (spaced !== header)
        return spaced;
    const isSentence = !parts.subject.includes(': ');
    return guess?.scope && isSentence ? (0,_parse_js__WEBPACK_IMPORTED_MODULE_7__/* .formatHeader */ .RX)({ ...parts, scope: guess.scope }, config.grammar) : header;
}
function repairOnce(header, config, detected) {
    const { grammar } = config;
    const form = grammar.pattern ? 'conventional' : grammar.form;
    const guess = usableGuess(header, config, detected);
    const written = writtenParts(header.trim(), grammar);
    if (form === 'plain') {
        const parts = (0,_parse_js__WEBPACK_IMPORTED_MODULE_7__/* .parseHeader */ .RW)(header, grammar);
        if (parts.type !== null && !detected)
            return header;
        return withRepairedSubject({ ...parts, type: null, subject: parts.subject.trim() }, config);
    }
    const behind = written.type === null ? (0,_header_js__WEBPACK_IMPORTED_MODULE_5__/* .typedBehindPrefix */ .XO)(header.trim(), grammar) : null;
    if (behind)
        return guess ? withPrefixLast(header.trim(), written.prefix ?? '', behind.prefix) : header;
    if (form === 'area')
        return repairArea(header, written, config, guess);
    if (written.fits && !written.writtenType)
        return withRepairedSubject(written, config);
    const parts = repairType(written, config, guess);
    if (parts.type === null)
        return header;
    const repaired = withRepairedSubject(parts, config);
    return written.type === null && grammar.pattern && !(0,_parse_js__WEBPACK_IMPORTED_MODULE_7__/* .parseHeader */ .RW)(repaired, grammar).fits ? header : repaired;
}
function repairHeader(header, config, guess = null) {
    if (header.length > LONGEST_REPAIRED)
        return header;
    let [before, after] = ['', header];
    for (let round = 0; after !== before && round < 10; round++)
        [before, after] = [after, withTicketsOf(after, repairOnce(after, config, guess))];
    const losesTicket = header.match(TICKETS)?.some(ticket => !after.includes(ticket));
    return losesTicket ? header : after;
}
function repairMessage(text, config, guess = null) {
    const { header, lines, generated, text: whole } = parseMessage(text, config.grammar);
    if (generated || whole === '')
        return whole;
    const { bodyWidth, blankLine } = config.style;
    const body = lines.flatMap(line => bodyWidth !== undefined && isOverlong(line, bodyWidth) ? wrapLine(line.text, bodyWidth) : line.text);
    const blank = body[0]?.trim() && blankLine ? [''] : [];
    return [repairHeader(header, config, guess), ...blank, ...body].join('\n');
}


/***/ }),

/***/ 7525:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C: function() { return /* binding */ quotationIn; },
/* harmony export */   j: function() { return /* binding */ quotedHeader; }
/* harmony export */ });
/* harmony import */ var _pull_number_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2676);

const OPENING = /^(Revert |Reapply )?"/;
const ELLIPSIS_AT_END = /(?:…|\.{3})$/;
const ELLIPSIS_AT_START = /^(?:…|\.{3})/;
function quotationIn(title) {
    const found = OPENING.exec(title);
    if (!found)
        return null;
    const [opening, verb] = found;
    const rest = (0,_pull_number_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutPullNumbers */ .AE)(title).slice(opening.length);
    const isCut = ELLIPSIS_AT_END.test(rest);
    if (!isCut && !rest.endsWith('"'))
        return null;
    const quoted = isCut ? rest.replace(ELLIPSIS_AT_END, '') : rest.slice(0, -1);
    return { header: verb === 'Reapply ' ? `Revert "${quoted}${isCut ? '' : '"'}` : quoted, isCut };
}
function quotedHeader({ subject, lines }) {
    const quotation = quotationIn(subject);
    if (!quotation?.isCut)
        return quotation;
    const next = lines.find(({ kind }) => kind !== 'blank')?.text.trimEnd() ?? '';
    if (!ELLIPSIS_AT_START.test(next))
        return quotation;
    const start = (0,_pull_number_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutPullNumbers */ .AE)(subject).replace(ELLIPSIS_AT_END, '');
    return quotationIn(start + next.replace(ELLIPSIS_AT_START, '')) ?? quotation;
}


/***/ }),

/***/ 1791:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A1: function() { return /* binding */ inImperative; },
/* harmony export */   AZ: function() { return /* binding */ startsInLowerCase; },
/* harmony export */   Gb: function() { return /* binding */ lowerStart; },
/* harmony export */   W2: function() { return /* binding */ wantsCapital; },
/* harmony export */   WR: function() { return /* binding */ endsWithFullStop; },
/* harmony export */   s6: function() { return /* binding */ capitalisedWord; }
/* harmony export */ });
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7107);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9997);
/* harmony import */ var _util_unicode_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9351);
/* harmony import */ var _verbs_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(761);




const CAPITALISED_START = (0,_util_unicode_js__WEBPACK_IMPORTED_MODULE_2__/* .unicode */ .YT) `^(\p{Lu}[\p{L}'’]{0,40})(?:-\p{Ll}+)*[,:]?(?: (.{0,40})|$)`;
const LOWER_CASE_START = (0,_util_unicode_js__WEBPACK_IMPORTED_MODULE_2__/* .unicode */ .YT) `^\p{Ll}[\p{Ll}'’-]*[,:]?(?: |$)`;
const LATIN_START = (0,_util_unicode_js__WEBPACK_IMPORTED_MODULE_2__/* .unicode */ .YT) `^\p{sc=Latin}`;
const SMALL_LETTER = (0,_util_unicode_js__WEBPACK_IMPORTED_MODULE_2__/* .unicode */ .YT) `\p{Ll}`;
const COMMON_WORD = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .exactWord */ .Wg)(`
  an? the this no not don['’]t never always only also now more less some all new old better faster minor small
  basic first initial simple proper wrong bad broken invalid incorrect unused empty extra final main multiple
  various other when if for in on with without after before errors? bugs? typos? crash issues? users? files?
  code docs readme pages? types? options? config dependenc(?:y|ies) version memory login email dark custom auto
  [a-z]{3,}(?:ly|ing|ed|tions?|ments?|ance|able|ity)`);
const NAME = /^(?:spring|string|fastly|bundler|stream|set|map|request|process|document|buffer)$/;
function capitalisedWord(subject) {
    const [, word, rest = ''] = CAPITALISED_START.match(subject) ?? [];
    if (word === undefined)
        return undefined;
    const lower = word.toLowerCase();
    const isVerb = (0,_verbs_js__WEBPACK_IMPORTED_MODULE_3__/* .baseVerb */ .l)(lower) !== undefined;
    if (word !== (0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .capitalise */ .sK)(lower))
        return isVerb && !SMALL_LETTER.test(subject) && word.length > 2 && rest !== '' ? word : undefined;
    if (!LATIN_START.test(word))
        return word;
    const isName = NAME.test(lower) &&
        (!isVerb || /^(?:is|was|has|does|should|and|type|class|objects?|constructor)\b/.test(rest));
    return !isName && (isVerb || COMMON_WORD.test(lower)) ? word : undefined;
}
function wantsCapital({ writtenType }, { style, grammar }) {
    return style.capitalSubject ?? (grammar.form === 'plain' || (grammar.form === 'gitmoji' && !writtenType));
}
function lowerStart(subject) {
    return SMALL_LETTER.test(subject)
        ? subject.charAt(0).toLowerCase() + subject.slice(1)
        : subject.toLowerCase();
}
function startsInLowerCase(subject) {
    return LOWER_CASE_START.test(subject) && !/^(?:npm|pnpm|git|eslint|webpack) /.test(subject);
}
function endsWithFullStop(subject) {
    return (/[^.\s。][.。]$/.test(subject.slice(-2)) && !/\b(?:etc|e\.g|i\.e|vs|inc|ltd)\.$/i.test(subject.slice(-6)));
}
function inImperative(subject) {
    const wrong = (0,_verbs_js__WEBPACK_IMPORTED_MODULE_3__/* .wrongMood */ .B)(subject);
    if (!wrong)
        return subject;
    const { word, at, base } = wrong;
    return (subject.slice(0, at) + (/^[A-Z]/.test(word) ? (0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .capitalise */ .sK)(base) : base) + subject.slice(at + word.length));
}


/***/ }),

/***/ 3274:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CB: function() { return /* binding */ NEW_TYPE; },
/* harmony export */   Zc: function() { return /* binding */ BUILT_IN_TYPES; },
/* harmony export */   bw: function() { return /* binding */ declaredBump; },
/* harmony export */   kx: function() { return /* binding */ tierOf; }
/* harmony export */ });
const BUILT_IN_TYPES = new Map([
    ['feat', { tier: 1, bump: 'minor' }],
    ['fix', { tier: 1, bump: 'patch' }],
    ['perf', { tier: 1, bump: 'patch' }],
    ['security', { tier: 1, bump: 'patch' }],
    ['refactor', { tier: 2, bump: 'none' }],
    ['test', { tier: 2, bump: 'none' }],
    ['build', { tier: 2, bump: 'none' }],
    ['ci', { tier: 2, bump: 'none' }],
    ['revert', { tier: 2, bump: 'patch' }],
    ['docs', { tier: 3, bump: 'none' }],
    ['style', { tier: 3, bump: 'none' }],
    ['chore', { tier: 3, bump: 'none' }],
]);
const NEW_TYPE = { tier: 3, bump: 'none' };
function tierOf(type, breaking, types) {
    return breaking ? 1 : (types.get(type ?? '') ?? NEW_TYPE).tier;
}
function declaredBump({ type, bump, breaking, generated }, types) {
    if (breaking && generated !== 'autosquash')
        return 'major';
    return bump ?? (types.get(generated === 'revert' ? 'revert' : (type ?? '')) ?? NEW_TYPE).bump;
}


/***/ }),

/***/ 761:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B: function() { return /* binding */ wrongMood; },
/* harmony export */   l: function() { return /* binding */ baseVerb; }
/* harmony export */ });
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7107);
/* harmony import */ var _util_words_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(333);


const PLAINLY_VERBS = (0,_util_words_js__WEBPACK_IMPORTED_MODULE_1__/* .wordList */ .d8)(`
  add adjust allow apply avoid bump change clarify clean convert correct create delete disable drop enable
  enhance ensure extract fix implement improve introduce make merge migrate modify move prevent reduce refactor
  remove rename reorganize replace restore revert rewrite rework simplify stop switch tweak update upgrade use`);
const ALSO_VERBS = (0,_util_words_js__WEBPACK_IMPORTED_MODULE_1__/* .wordList */ .d8)(`
  abort accept activate adapt address adopt align annotate append assert assign attach await batch begin bind
  block break bring build bundle cache calculate call cancel cap capture catch centralize check choose clamp
  cleanup clear clone close collapse collect combine comment commit compare compile complete compress compute
  configure confine connect consider consolidate copy count cover customize cut deal debounce declare decode
  decouple decrease dedupe deduplicate default defer define delay deploy deprecate derive describe detect
  disallow discard display do document downgrade download edit eliminate embed emit encode enforce escape
  exclude execute exit expand expect expire explain export expose extend fail fall fetch fill filter find finish
  flatten flush fold follow forbid force format forward generate get give group guard handle harden hide
  highlight hoist honor honour ignore import include increase infer inherit initialize inject inline insert
  install integrate invalidate invoke isolate keep launch leave let lift limit link lint list load lock log look
  lower maintain map mark mask match measure mention minimize mock normalize notify offer omit open optimize
  order organize override overwrite parallelize parse pass patch pause perform persist pick pin place point polish populate
  port post prefer prepare preserve print process propagate protect provide prune publish pull push put raise
  read rebuild record recover redirect refine reformat refresh refuse regenerate register reject relax release
  reload render reorder repair rephrase report request require reset resolve respect restrict restructure resume
  retain retry return reuse revise reword roll round run sanitize save scan search secure select send separate
  serialize serve set setup share ship shorten show silence skip sort specify speed split stabilize standardize
  start store stream streamline strip support suppress swap sync take tell test throttle throw tidy tighten
  toggle track transform translate treat trigger trim truncate try tune turn unify unpin upload validate verify
  wait warn watch widen wire work wrap write`);
const VERB_WITH_S = (0,_util_words_js__WEBPACK_IMPORTED_MODULE_1__/* .wordList */ .d8)(`
  accept activate adapt adopt align annotate append assign attach bring calculate centralize choose combine
  compute configure consolidate customize decouple dedupe deduplicate defer deprecate describe detect disallow
  eliminate enforce expand explain expose extend flatten forbid generate give handle harden hide honor honour
  ignore infer initialize inject integrate invalidate isolate keep let mention minimize normalize omit optimize
  organize parallelize parse persist populate prefer prepare preserve propagate protect provide publish refine
  reformat regenerate reject relax reorder rephrase resolve respect restrict restructure retain reuse revise
  reword sanitize send serialize shorten specify stabilize standardize streamline support suppress tidy tighten
  translate treat truncate unify unpin validate verify widen`);
const VERB_WITH_ED = (0,_util_words_js__WEBPACK_IMPORTED_MODULE_1__/* .wordList */ .d8)(`
  address adopt bring centralize consolidate decouple dedupe deduplicate describe document downgrade eliminate
  explain handle harden honor honour mention parallelize polish refine reformat repair rephrase respect
  restructure revise reword speed stabilize standardize streamline tidy tighten tune unpin widen write`);
const IRREGULAR = (0,_util_words_js__WEBPACK_IMPORTED_MODULE_1__/* .wordList */ .d8)(`
  made:make built:build rebuilt:rebuild wrote:write rewrote:rewrite rewritten:rewrite brought:bring kept:keep
  took:take gave:give got:get ran:run threw:throw caught:catch hid:hide sent:send did:do began:begin chose:choose
  sped:speed told:tell`);
const DETERMINER = /^(?:the|a|an|all|some|any|this|these|those|our|its|their|every|each|up|out|back)$/;
const ADVERB = '(?:always|never|also|only|just|now|[a-z]{3,}ly)';
const IS_ADVERB = new RegExp(`^${ADVERB}$`);
const FINITE_VERB = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .exactWord */ .Wg)(String.raw `
  is are was were has have does did should must can cannot could will would not no fails? breaks? causes?
  crashes throws \w+n't`);
const NOUN_FOLLOWER = /^(?:to|for|in|on|of|from|and|after|with)$/;
function inflections(verb) {
    const doubled = verb + verb.slice(-1);
    const stem = verb.replace(/e$/, '');
    if (/[^aeiou]y$/.test(verb))
        return [verb.replace(/y$/, 'ies'), verb.replace(/y$/, 'ied'), `${verb}ing`];
    const third = /(?:[sxzo]|[cs]h)$/.test(verb) ? `${verb}es` : `${verb}s`;
    return [third, `${stem}ed`, `${stem}ing`, `${doubled}ed`, `${doubled}ing`];
}
let table;
function baseVerb(word) {
    const verbs = table ? [] : [...PLAINLY_VERBS, ...ALSO_VERBS];
    table ??= new Map([
        ...IRREGULAR.map(pair => pair.split(':')),
        ...verbs.flatMap(verb => inflections(verb).map(form => [form, verb])),
        ...verbs.map(verb => [verb, verb]),
    ]);
    return table.get(word);
}
const INFLECTED_END = `(?:s|ed|ing|${IRREGULAR.map(pair => pair.split(':')[0]).join('|')})`;
const MAY_BE_INFLECTED = new RegExp(`^(?:${ADVERB} )?[^ ]*${INFLECTED_END}(?: |$)`, 'i');
function wrongMood(subject) {
    const start = subject.slice(0, 200);
    if (!MAY_BE_INFLECTED.test(start))
        return undefined;
    const written = start.split(' ', 7);
    const lower = written.map(word => word.toLowerCase());
    const index = IS_ADVERB.test(lower[0] ?? '') && baseVerb(lower[0] ?? '') === undefined ? 1 : 0;
    const [whole = '', ...after] = lower.slice(index);
    const prefix = whole.startsWith('re-') ? 're-' : '';
    const word = whole.slice(prefix.length);
    const base = baseVerb(word);
    if (base === undefined || base === word)
        return undefined;
    const [next = ''] = after;
    const isOtherUse = after.slice(0, 4).some(other => FINITE_VERB.test(other)) ||
        (word.endsWith('s') && NOUN_FOLLOWER.test(next));
    const isSeldomOther = word.endsWith('s')
        ? VERB_WITH_S.includes(base) || (index > 0 && lower[0] !== 'only')
        : !word.endsWith('ing') && VERB_WITH_ED.includes(base);
    const isVerb = DETERMINER.test(next) ||
        (!isOtherUse && (PLAINLY_VERBS.includes(base) || isSeldomOther || next === 'support'));
    if (!isVerb || (word.endsWith('ing') && after.some(other => FINITE_VERB.test(other))))
        return undefined;
    const at = index === 0 ? 0 : (written[0]?.length ?? 0) + 1;
    return { word: written[index] ?? '', at, base: prefix + base };
}


/***/ }),

/***/ 2063:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   z: function() { return /* binding */ isOverlong; }
/* harmony export */ });
/* unused harmony export wrapLine */
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9997);

const LINK = /[a-z]{2,10}:\/\/\S+/gi;
const BULLET = /^ {0,3}(?:[-*+]|\d{1,3}[.)]) +|^ */;
const VERBATIM = /^(?: {4}|\t)(?!\s*[-*+] )|^\s*\||^\[[^\]]{1,100}\]: /;
const CHANGES_MEANING = /^(?:breaking|[#>|<*+-]|`{3}|~{3}|[\w-]+:$|\d+[.)]$|(?:close|fixe?|resolve|ref)[sd]?$)/i;
function isOverlong({ text, kind }, max) {
    if (kind !== 'text' || text.length <= max || VERBATIM.test(text))
        return false;
    const prose = (text.includes('://') ? text.replace(LINK, '') : text).trimEnd();
    return (0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .visibleLength */ .te)(prose) > max && pieces(text.replace(BULLET, '').trimEnd()).length > 1;
}
function pieces(text) {
    const found = [];
    for (const [piece] of text.matchAll(/ *(?:[^ 。，、]+[。，、]*|[。，、]+)/g))
        found.push(CHANGES_MEANING.test(piece.trimStart()) ? (found.pop() ?? '') + piece : piece);
    return found;
}
function wrapLine(text, max) {
    const bullet = BULLET.exec(text)?.[0] ?? '';
    const indent = ' '.repeat(Math.min(bullet.length, 3));
    const [first = '', ...rest] = pieces(text.slice(bullet.length).trimEnd());
    const lines = [];
    let line = bullet + first;
    let length = visibleLength(line);
    for (const piece of rest) {
        length += visibleLength(piece);
        if (length <= max)
            line += piece;
        else {
            lines.push(line.trimEnd());
            line = indent + piece.trimStart();
            length = visibleLength(line);
        }
    }
    return [...lines, line];
}


/***/ }),

/***/ 249:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   N: function() { return /* binding */ SUBMODULE; }
/* harmony export */ });
/* unused harmony export EXECUTABLE */
const EXECUTABLE = '100755';
const SUBMODULE = '160000';


/***/ }),

/***/ 5396:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   S: function() { return /* binding */ DEPENDENCY_KINDS; }
/* harmony export */ });
const DEPENDENCY_KINDS = ['runtime', 'optional', 'peer', 'build', 'dev'];


/***/ }),

/***/ 1170:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B: function() { return /* binding */ baselineOf; },
/* harmony export */   j: function() { return /* binding */ commitsAfter; }
/* harmony export */ });
/* harmony import */ var _branches_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4249);
/* harmony import */ var _prerelease_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1151);
/* harmony import */ var _series_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2744);



function recordOf({ config: { recorded } }) {
    const version = recorded && (0,_prerelease_js__WEBPACK_IMPORTED_MODULE_1__/* .parseVersion */ .ot)(recorded.version);
    return recorded && version ? { version, name: recorded.version } : null;
}
function baselineOf(series, history, pushedName = null, target, all = (0,_series_js__WEBPACK_IMPORTED_MODULE_2__/* .tagsOf */ .Fg)(series, history.tags)) {
    const { graph, tips, reached } = history;
    const pushedTag = pushedName === null ? null : (0,_series_js__WEBPACK_IMPORTED_MODULE_2__/* .versionTag */ .Vm)(series, pushedName, tips[0] ?? '');
    const isPushedOrLater = ({ version }) => pushedTag !== null &&
        version.compareMain(pushedTag.version) === 0 &&
        version.compare(pushedTag.version) >= 0;
    const tags = all.filter(tag => !isPushedOrLater(tag));
    const stable = tags.filter(tag => (0,_series_js__WEBPACK_IMPORTED_MODULE_2__/* .isStable */ .MQ)(tag) && graph.has(reached, tag.commit));
    const [current = null] = stable;
    const released = stable
        .filter(({ version }) => current?.version.compare(version) === 0)
        .map(({ commit }) => commit);
    const later = tags.filter(tag => graph.has(reached, tag.commit) && (current === null || tag.version.compare(current.version) > 0));
    const contained = later.length > 0 ? graph.reachable(released) : null;
    const candidate = later.find(({ commit }) => contained && !graph.has(contained, commit));
    const record = tags.length === 0 && pushedTag === null ? recordOf(series) : null;
    const isStableRecord = record?.version.prerelease.length === 0;
    const since = series.config.since && graph.resolve(series.config.since, reached);
    return {
        series,
        channel: (0,_branches_js__WEBPACK_IMPORTED_MODULE_0__/* .channelOf */ .ts)(series.config, target),
        tags,
        pushedTag,
        current,
        version: isStableRecord ? record.version : (current?.version ?? null),
        candidate: candidate ?? (isStableRecord ? null : record),
        mergedIn: candidate ? graph.range(released, [candidate.commit]) : [],
        released,
        unreleased: (0,_series_js__WEBPACK_IMPORTED_MODULE_2__/* .hasReleases */ .nT)(series) ? graph.range(tips, since ? [...released, since] : released) : [],
    };
}
function commitsAfter(prerelease, commits, { mergedIn }, { graph, known }) {
    const shipped = graph.reachable([prerelease.commit]);
    const all = [...mergedIn.flatMap(hash => known?.get(hash) ?? []), ...commits];
    return all.filter(({ hash }) => !graph.has(shipped, hash ?? ''));
}


/***/ }),

/***/ 4249:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   S9: function() { return /* binding */ isReleaseBranch; },
/* harmony export */   h$: function() { return /* binding */ isInRange; },
/* harmony export */   ts: function() { return /* binding */ channelOf; },
/* harmony export */   vh: function() { return /* binding */ releasesAnything; }
/* harmony export */ });
/* unused harmony export isMaintenanceBranch */
/* harmony import */ var _util_glob_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(471);
/* harmony import */ var _util_version_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6092);


const SERIES_BRANCH = /^(?:releases?|support|stable|maint(?:enance)?)[/-]v?\d|^stable\//;
const isMaintenanceBranch = (name) => VERSION_BRANCH.test(name) || SERIES_BRANCH.test(name);
const settingsOf = (branches) => branches.map(entry => (typeof entry === 'string' ? { name: entry } : entry));
function isReleaseBranch(branch, primaryBranch, { branches }) {
    if (branch === null || branches === null)
        return branch === primaryBranch;
    return (0,_util_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .nameMatcher */ .MH)(settingsOf(branches).map(({ name }) => name))(branch);
}
function releasesAnything(branch, primaryBranch, release) {
    const all = [release, ...(release.packages === 'auto' ? [] : release.packages)];
    return all.some(({ branches = release.branches }) => isReleaseBranch(branch, primaryBranch, { branches }));
}
function settingFor(branch, { branches }) {
    const settings = settingsOf(branches ?? []);
    return (settings.find(({ name }) => name === branch) ?? settings.find(({ name }) => (0,_util_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .nameMatcher */ .MH)([name])(branch)));
}
function rangeInName(branch) {
    const end = branch.split(/[/_-]/).at(-1) ?? '';
    return _util_version_js__WEBPACK_IMPORTED_MODULE_1__/* .VERSION_RANGE */ .jn.test(end) ? end : undefined;
}
function asPrerelease(branch) {
    const name = branch.replace(/[^\dA-Za-z.]/g, '-');
    return (0,_util_version_js__WEBPACK_IMPORTED_MODULE_1__/* .isSemVer */ .R6)(`0.0.0-${name}`) ? name : name.replaceAll('.', '-').replace(/^0+(?=\d+$)/, '');
}
function channelOf(config, target) {
    const { branch = null, primaryBranch = '' } = target ?? {};
    if (branch === null || !isReleaseBranch(branch, primaryBranch, config))
        return { prerelease: config.prerelease, range: null };
    const { range = rangeInName(branch), prerelease = config.prerelease } = settingFor(branch, config) ?? {};
    return {
        prerelease: prerelease === true ? asPrerelease(branch) : prerelease === false ? null : prerelease,
        range: range?.replace(/^v/, '') ?? null,
    };
}
const isInRange = (version, range) => version.startsWith(range.slice(0, range.indexOf('x')));


/***/ }),

/***/ 6575:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A: function() { return /* binding */ ruledCommitBump; },
/* harmony export */   b: function() { return /* binding */ ruledBump; }
/* harmony export */ });
/* harmony import */ var _message_generated_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6666);
/* harmony import */ var _message_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5900);
/* harmony import */ var _message_types_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3274);
/* harmony import */ var _util_glob_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(471);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(7656);
/* harmony import */ var _bump_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7097);






function partMatcher(glob) {
    if (glob === undefined)
        return () => true;
    const matches = (0,_util_glob_js__WEBPACK_IMPORTED_MODULE_3__/* .nameMatcher */ .MH)((0,_util_glob_js__WEBPACK_IMPORTED_MODULE_3__/* .isNegated */ .bX)(glob) ? ['**', glob] : [glob]);
    return part => part !== null && matches(part);
}
const candidatesOf = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((rules) => {
    const compiled = rules.map(rule => ({
        ...rule,
        hasType: partMatcher(rule.type?.toLowerCase()),
        hasScope: partMatcher(rule.scope),
    }));
    const answers = new Map();
    return (type, scope, isBreaking) => {
        const key = `${type ?? ''}\n${scope ?? ''}\n${isBreaking}`;
        const fitting = answers.get(key) ??
            compiled.filter(({ breaking = false, hasType, hasScope }) => breaking === isBreaking && hasType(type) && hasScope(scope));
        answers.set(key, fitting);
        return fitting;
    };
});
function fitsText({ contains, 'line-starts': starts }, text) {
    return ((contains?.some(part => text.includes(part)) ?? true) &&
        (starts?.some(start => text.startsWith(start) || text.includes(`\n${start}`)) ?? true));
}
function ruledBump({ type, scope }, declared, rules, text) {
    if (rules.length === 0 || (declared === 'none' && text.includes(`\n${_message_generated_js__WEBPACK_IMPORTED_MODULE_0__/* .RELEASE_TRAILER */ .k6}`)))
        return declared;
    return (candidatesOf(rules)(type, scope, declared === 'major').find(rule => fitsText(rule, text))?.bump ??
        declared);
}
function ruledCommitBump({ commit, bump, by }, rules, { types, grammar }) {
    const { type, pullTitle, squashed, reverts, source } = commit;
    if (by === 'pull-title')
        return ruledBump((0,_message_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseHeader */ .RW)(pullTitle?.header ?? '', grammar), bump, rules, source.text);
    if (by === 'squashed') {
        const listed = (squashed?.messages ?? []).map(text => (0,_message_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseMessage */ .vY)(text, grammar));
        const bumps = listed.map(message => ruledBump(message, (0,_message_types_js__WEBPACK_IMPORTED_MODULE_2__/* .declaredBump */ .bw)(message, types), rules, message.text));
        return commit.bump === 'major' ? ruledBump(commit, bump, rules, source.text) : (0,_bump_js__WEBPACK_IMPORTED_MODULE_4__/* .highest */ .B)(bumps);
    }
    if (type === null && bump === 'none' && source.parents.length > 1)
        return bump;
    return ruledBump(type === null && reverts ? { type: 'revert', scope: null } : commit, bump, rules, source.text);
}


/***/ }),

/***/ 7097:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B: function() { return /* binding */ highest; },
/* harmony export */   O: function() { return /* binding */ exceeds; }
/* harmony export */ });
const RANK = { none: 0, patch: 1, minor: 2, major: 3 };
function exceeds(bump, other) {
    return RANK[bump] > RANK[other];
}
function highest(bumps) {
    return bumps.reduce((most, bump) => (exceeds(bump, most) ? bump : most), 'none');
}


/***/ }),

/***/ 1405:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  D: function() { return /* binding */ configuredCandidates; },
  O: function() { return /* binding */ workspaceCandidates; }
});

// EXTERNAL MODULE: ./src/util/paths.ts
var paths = __nccwpck_require__(4964);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __nccwpck_require__(7656);
;// CONCATENATED MODULE: ./src/release/package-tags.ts


const SEPARATORS = ['-v', '@', '@v', '/v', '-'];
const NPM_SEPARATORS = (0,values/* unique */.Am)(['@', ...SEPARATORS]);
function namesOf({ name, path }) {
    return (0,values/* unique */.Am)([name, name.replace(/^@[^/]+\//, ''), (0,paths/* nameOf */.Vb)(path)]).filter(Boolean);
}
function distinctNames(lists) {
    const taken = new Set();
    const distinct = new Map();
    for (const packages of lists) {
        const fullNames = (0,values/* groupBy */.$z)(packages, ({ name }) => name);
        const uses = (0,values/* groupBy */.$z)(packages.flatMap(namesOf), name => name);
        for (const each of packages) {
            const names = namesOf(each).filter(name => !taken.has(name) && (name === each.name ? fullNames : uses).get(name)?.length === 1);
            distinct.set(each, names.length > 0 ? names : [each.path]);
        }
        for (const name of uses.keys())
            taken.add(name);
    }
    return distinct;
}
function goTagging({ name, path }) {
    const suffix = /\/v([1-9]\d*)$/.exec(name)?.[1];
    const isInMajorFolder = suffix !== undefined && (0,paths/* nameOf */.Vb)(path) === `v${suffix}`;
    const folder = isInMajorFolder ? (0,paths/* folderOf */.yS)(path) : path;
    return {
        prefix: folder === '' ? 'v' : `${folder}/v`,
        major: suffix ? Number(suffix) : null,
        isInMajorFolder,
    };
}

;// CONCATENATED MODULE: ./src/release/candidates.ts



const IN_TESTS = /(?:^|\/)(?:_*(?:tests?|fixtures?)_*|testdata|playground)\//;
const isGo = ({ ecosystem }) => ecosystem === 'go';
const prefixesOf = (names, separators) => names.flatMap(name => separators.map(separator => name + separator));
function configuredCandidates(settings, inherited, packages) {
    const manifestsAt = (0,values/* groupBy */.$z)(packages, ({ path }) => path);
    const distinct = distinctNames([settings]);
    return settings.map(setting => {
        const { name, path, include = [], exclude = [], ...own } = setting;
        const [names, manifests] = [distinct.get(setting) ?? [], manifestsAt.get(path) ?? []];
        const asModule = manifests[0] && isGo(manifests[0]) && path !== '' ? [goTagging(manifests[0]).prefix] : [];
        const prefixes = own.tagPrefix === null ? (0,values/* unique */.Am)([...asModule, ...prefixesOf(names, SEPARATORS)]) : [own.tagPrefix];
        return {
            series: { package: { name, path }, prefixes, config: { ...inherited, ...own } },
            owner: { name, path, names, manifests, include, exclude, nested: [] },
            needsTag: false,
        };
    });
}
function moduleSeries(module, modules, config) {
    const { prefix, major, isInMajorFolder } = goTagging(module);
    const others = modules.map(goTagging).filter(other => other.isInMajorFolder && other.prefix === prefix);
    return {
        prefixes: [prefix],
        config: major === null ? config : { ...config, initial: `${major}.0.0` },
        hasMajor: wanted => (isInMajorFolder ? wanted === major : others.every(other => other.major !== wanted)),
    };
}
function workspaceCandidates(config, packages) {
    const folders = [...(0,values/* groupBy */.$z)(packages, ({ path }) => path).values()];
    const firsts = folders.flatMap(([first]) => first ?? []);
    const isNpmMember = ({ ecosystem, path }) => ecosystem === 'npm' && path !== '';
    const hasNpmWorkspace = firsts.some(isNpmMember);
    const others = firsts.filter(first => !isNpmMember(first));
    const distinct = distinctNames([
        firsts.filter(isNpmMember),
        others.filter(({ path }) => path !== ''),
        others.filter(({ path }) => path === ''),
    ]);
    const modules = packages.filter(isGo);
    const modulesBelow = (0,values/* groupBy */.$z)(modules.flatMap(module => (0,paths/* pathAndFolders */.QT)(module.path)
        .slice(1)
        .map(above => ({ above, module }))), ({ above }) => above);
    const inMajorFolders = modules.filter(module => goTagging(module).isInMajorFolder);
    return folders.flatMap(manifests => {
        const [first] = manifests;
        if (!first)
            return [];
        const { name, path, ecosystem } = first;
        const names = distinct.get(first) ?? [];
        const module = manifests.find(isGo);
        const asModule = module && moduleSeries(module, inMajorFolders, config);
        const named = prefixesOf(names, ecosystem === 'npm' ? NPM_SEPARATORS : SEPARATORS);
        const tagging = asModule && isGo(first)
            ? asModule
            : { prefixes: (0,values/* unique */.Am)([...named, ...(path === '' ? [] : (asModule?.prefixes ?? []))]), config };
        const nested = module ? (modulesBelow.get(path) ?? []).map(below => below.module.path) : [];
        return {
            series: { package: { name, path }, ...tagging },
            owner: { name, path, names, manifests, include: [], exclude: [], nested },
            needsTag: path === '' ||
                first.isPrivate ||
                (!module && IN_TESTS.test(path)) ||
                (hasNpmWorkspace && ecosystem !== 'npm'),
        };
    });
}


/***/ }),

/***/ 316:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   f: function() { return /* binding */ changesOf; },
/* harmony export */   y: function() { return /* binding */ onceEach; }
/* harmony export */ });
/* harmony import */ var _message_lines_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5984);
/* harmony import */ var _message_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5900);
/* harmony import */ var _message_pull_number_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2676);
/* harmony import */ var _message_references_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9261);
/* harmony import */ var _message_types_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(3274);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(7656);
/* harmony import */ var _bump_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(7097);
/* harmony import */ var _bump_rules_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(6575);








function pullRequestOf({ header, source: { text } }) {
    const number = text.includes('See merge request') && /^See merge request \S*!(\d+)\s*$/m.exec(text)?.[1];
    return number ? { number: Number(number), reference: `!${number}` } : (0,_message_pull_number_js__WEBPACK_IMPORTED_MODULE_2__/* .pullNumberOf */ .ez)(header);
}
function messagesOf({ commit: { source, pullTitle, squashed }, by, bump }, { grammar }) {
    const own = (0,_message_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseMessage */ .vY)(source.text, grammar, source);
    const title = pullTitle?.header ?? '';
    if (by === 'pull-title' || (by === 'message' && bump !== 'none' && title && !_message_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .BREAKING_TOKEN */ .Ey.test(title)))
        return [(0,_message_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseMessage */ .vY)(pullTitle?.text ?? '', grammar)];
    if (by === 'message')
        return [own];
    if (own.fromDependencyBot && own.type !== null)
        return [own];
    const listed = (squashed?.messages ?? []).map(text => (0,_message_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseMessage */ .vY)(text, grammar));
    return own.breaking ? [own, ...listed] : listed;
}
function changesOf(counted, config, rules = config.release.rules) {
    return counted.flatMap(item => {
        const { hash, source, reverts } = item.commit;
        const pullRequest = pullRequestOf(item.commit);
        const isRevert = reverts !== null && !reverts.alsoChanges;
        return messagesOf(item, config).map((message, _, all) => {
            const bump = all.length > 1
                ? (0,_bump_rules_js__WEBPACK_IMPORTED_MODULE_6__/* .ruledBump */ .b)(message, (0,_message_types_js__WEBPACK_IMPORTED_MODULE_4__/* .declaredBump */ .bw)(message, config.types), rules, message.text)
                : item.bump;
            return {
                hash,
                author: source.author?.name ?? null,
                message,
                type: isRevert ? 'revert' : message.type,
                bump,
                isBreaking: message.breaking || bump === 'major',
                isRevert,
                pullRequest,
                closes: (0,_message_references_js__WEBPACK_IMPORTED_MODULE_3__/* .issueReferences */ .O)(message).filter(({ closes, repository, number }) => closes && `${repository ?? ''}#${number}` !== pullRequest?.reference),
                advisories: (0,_message_references_js__WEBPACK_IMPORTED_MODULE_3__/* .advisories */ .w)((0,_message_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .ownLines */ .e$)(message).join('\n')),
            };
        });
    });
}
const wordsOf = ({ message }) => (0,_message_pull_number_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutPullNumbers */ .AE)(message.subject).toLowerCase();
function mergedTwice(changes, merges, { graph }) {
    const byHash = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(changes, ({ hash }) => hash);
    return merges.flatMap(merge => {
        const [title] = byHash.get(merge.hash) ?? [];
        const pullRequest = pullRequestOf(merge);
        if (!title && !pullRequest)
            return [];
        const brought = graph.broughtBy(merge.hash ?? '').flatMap(hash => byHash.get(hash) ?? []);
        for (const change of brought)
            change.pullRequest ??= pullRequest;
        if (!title)
            return [];
        const same = brought.find(change => wordsOf(change) === wordsOf(title));
        const other = same ?? brought.find(({ type }) => type === title.type);
        if (!other)
            return [];
        const saysMore = (0,_bump_js__WEBPACK_IMPORTED_MODULE_5__/* .exceeds */ .O)(title.bump, other.bump) ||
            title.message.breakingNotes.length > other.message.breakingNotes.length;
        if (saysMore && !same)
            return [];
        const [kept, dropped] = saysMore ? [title, other] : [other, title];
        kept.closes = [...kept.closes, ...dropped.closes];
        return dropped;
    });
}
function pickedTwice(changes, { graph, copies }) {
    const listed = new Set();
    const byMessage = new Map();
    return changes.filter(({ hash, author, message }) => {
        if (hash === null)
            return false;
        const key = `${author ?? ''}\n${message.text}`;
        const alike = byMessage.get(key);
        const isRepeat = copies?.twins.get(hash)?.some(twin => listed.has(twin)) === true ||
            (alike !== undefined && !graph.has(graph.reachable([hash]), alike));
        byMessage.set(key, hash);
        if (!isRepeat)
            listed.add(hash);
        return isRepeat;
    });
}
function onceEach(changes, { commits, history }) {
    const merges = commits.filter(({ source }) => source.parents.length > 1);
    if (merges.length === 0)
        return changes;
    const twice = new Set([...mergedTwice(changes, merges, history), ...pickedTwice(changes, history)]);
    return changes.filter(change => !twice.has(change));
}


/***/ }),

/***/ 4266:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  q: function() { return /* binding */ releaseCommitOf; }
});

// EXTERNAL MODULE: ./src/message/generated.ts
var generated = __nccwpck_require__(6666);
// EXTERNAL MODULE: ./src/message/header.ts + 1 modules
var message_header = __nccwpck_require__(2877);
// EXTERNAL MODULE: ./src/message/parse.ts
var parse = __nccwpck_require__(5900);
// EXTERNAL MODULE: ./src/message/pull-number.ts
var pull_number = __nccwpck_require__(2676);
// EXTERNAL MODULE: ./src/message/types.ts
var message_types = __nccwpck_require__(3274);
// EXTERNAL MODULE: ./src/release/bump.ts
var bump = __nccwpck_require__(7097);
// EXTERNAL MODULE: ./src/release/release-as.ts
var release_as = __nccwpck_require__(6637);
// EXTERNAL MODULE: ./src/message/revert.ts
var revert = __nccwpck_require__(7525);
// EXTERNAL MODULE: ./src/util/regex.ts
var regex = __nccwpck_require__(7107);
// EXTERNAL MODULE: ./src/release/squash.ts
var squash = __nccwpck_require__(3060);
;// CONCATENATED MODULE: ./src/release/revert-claim.ts



const HASH = /\b[0-9a-f]{7,64}\b/gi;
const HASHES = String.raw `((?:[0-9a-f]{7,64}\b(?:,? and |, ?| )?){1,50})`;
const SENTENCE_END = String.raw `(?:\.|, reversing|$|\(.*, \d{4}-\d\d-\d\d\))`;
const GITS_SENTENCE = new RegExp(`^This reverts (?:merge )?commits? ${HASHES}${SENTENCE_END}`, 'i');
const ANY_SENTENCE = new RegExp(`(?:^|[.!] )(?:This (?:commit )?)?(?:partially )?revert(?:s|ed):? (?:(?:merge )?commits? )?\`?${HASHES}`, 'i');
const MAINLINE = /reversing\s+changes made to ([0-9a-f]{7,64})\b/i;
const PULL_SENTENCE = /^Reverts (?:[\w.-]+\/[\w.-]+)?[#!](\d+)\.?$/;
const PARTLY = (0,regex/* anyOf */.EB)((0,regex/* anyWord */.Ro)('partial(?:ly)? partly'), 'in part');
const PART_OF = `(?:only )?(?:a )?${(0,regex/* anyWord */.Ro)('parts? portions? some half most')} of`;
const LEAD_IN = (0,regex/* anyWord */.Ro)('this it commit change PR is only just a');
const PARTIAL = (0,regex/* regexWith */.Et)('im') `${(0,regex/* anyOf */.EB)(String.raw `(?:^|[.:;,(] ?)(?:${LEAD_IN} ){0,5}\(?${PARTLY}\)? revert`, String.raw `\brevert(?:s|ed)?:? (?:${PART_OF}|partially|partly|in part)\b`, String.raw `\brevert(?:s|ed)? (?:(?:commit )?[0-9a-f]{7,64}|"")[, ]+(?:but )?(?:only )?[([]?${PARTLY}\b`, String.raw `^revert ?[([]${PARTLY}[)\]]`, String.raw `^revert.* [([]${PARTLY}[)\]]`)}`;
const PARTIAL_SENTENCE = (0,regex/* regexWith */.Et)('i') `^This (?:${PARTLY} reverts|reverts ${PART_OF}) commits? ${HASHES}`;
function proseLines({ lines }) {
    return lines.filter(({ kind }) => kind === 'text').map(({ text }) => text.trim());
}
function hashesNamedBy(sentence, lines) {
    return lines.flatMap((line, at) => {
        const unwrapped = /commits?$/.test(line) ? `${line} ${lines[at + 1] ?? ''}` : line;
        return sentence.exec(unwrapped)?.[1]?.toLowerCase().match(HASH) ?? [];
    });
}
function extentOf({ header }, lines) {
    const text = [header, ...lines].map(line => line.replace(/".*"/, '""')).join('\n');
    return { mainline: MAINLINE.exec(text)?.[1]?.toLowerCase() ?? null, isPartial: PARTIAL.test(text) };
}
function claimOfRevert(message) {
    const lines = proseLines(message);
    const named = hashesNamedBy(ANY_SENTENCE, lines);
    const pulls = lines.flatMap(line => PULL_SENTENCE.exec(line)?.[1] ?? []);
    const referred = message.trailers
        .filter(({ key }) => /^refs?$/i.test(key))
        .flatMap(({ value }) => value.toLowerCase().split(/[\s,]+/))
        .filter(word => /^[0-9a-f]{7,64}$/.test(word));
    const quoted = (0,revert/* quotedHeader */.j)(message);
    return {
        hashes: named.length > 0 ? named : referred,
        header: quoted?.header ?? message.subject,
        isUnquoted: quoted === null,
        isCut: quoted?.isCut ?? false,
        alsoChanges: false,
        pull: pulls.length === 1 ? Number(pulls[0]) : null,
        ...extentOf(message, lines),
    };
}
function claimInBody(message) {
    const lines = proseLines(message);
    const hashes = [GITS_SENTENCE, PARTIAL_SENTENCE].flatMap(sentence => hashesNamedBy(sentence, lines));
    const isSquash = (0,squash/* isGitsSquash */.V)(message) || lines.some(line => /^[*-] Re(?:vert|apply)/i.test(line));
    if (hashes.length === 0 || isSquash)
        return null;
    const unquoted = { header: null, isUnquoted: false, isCut: false, pull: null };
    return { hashes, ...unquoted, alsoChanges: message.type !== null, ...extentOf(message, lines) };
}
function revertClaimOf(message, hasMergeHeader) {
    const { generated, type, text } = message;
    if (generated === 'revert' || type === 'revert')
        return claimOfRevert(message);
    const isOwnText = !hasMergeHeader && (generated === null || generated === 'merge');
    return isOwnText && text.includes(' reverts ') ? claimInBody(message) : null;
}

;// CONCATENATED MODULE: ./src/release/commit.ts









const declares = ({ type, fits, breaking }, { types, form }) => types.has(type ?? '') || (form !== 'conventional' && type === null && fits && breaking);
function prefixedOf({ header, generated }, grammar) {
    const parts = generated === null ? (0,message_header/* typedBehindPrefix */.XO)(header, grammar) : null;
    if (!parts)
        return null;
    const bump = parts.marked ? 'major' : (parts.bump ?? grammar.types.get(parts.type ?? '')?.bump ?? 'none');
    return { prefix: parts.prefix, type: parts.type, scope: parts.scope, bump };
}
function pullMessageOf({ header, lines }, grammar) {
    const inHeader = (0,pull_number/* titleInHeader */.lv)(header);
    const texts = [...(inHeader === undefined ? [] : [inHeader]), ...lines.map(({ text }) => text)];
    return (0,parse/* parseMessage */.vY)(texts.join('\n'), grammar);
}
function squashedOf(message, grammar) {
    const listed = (0,squash/* listedMessages */.M)(message).map(text => (0,parse/* parseMessage */.vY)(text, grammar));
    const typed = listed.filter(each => declares(each, grammar) || each.breakingNotes.length > 0);
    if (typed.length === 0)
        return null;
    return {
        messages: typed.map(({ text }) => text),
        bump: (0,bump/* highest */.B)(typed.map(each => (0,message_types/* declaredBump */.bw)(each, grammar.types))),
        releaseAs: listed.flatMap(release_as/* releaseAsValues */.K).at(-1) ?? null,
    };
}
function releaseCommitOf(source, grammar) {
    const message = (0,parse/* parseMessage */.vY)(source.text, grammar, source);
    const { types } = grammar;
    const { header, type, scope } = message;
    const hasMergeHeader = (0,generated/* isMergeHeader */.ej)(header, source.parents.length);
    const pull = hasMergeHeader ? pullMessageOf(message, grammar) : null;
    const titleBump = pull && declares(pull, grammar) ? (0,message_types/* declaredBump */.bw)(pull, types) : null;
    const isPlain = source.parents.length < 2;
    const own = pull && isPlain && (0,pull_number/* readForgeHeader */.jj)(header)?.squashes ? pull : message;
    const mayBeSquash = isPlain && !types.has(own.type ?? '') && own.generated === null;
    return {
        hash: source.hash,
        source,
        header,
        type,
        scope,
        breaking: message.breaking,
        bump: (0,message_types/* declaredBump */.bw)(message, types),
        reverts: revertClaimOf(own, hasMergeHeader && own !== pull),
        releaseAs: (0,release_as/* releaseAsValues */.K)(message).at(-1) ?? null,
        pullTitle: pull && { text: pull.text, header: pull.header, bump: titleBump },
        squashed: mayBeSquash ? squashedOf(own, grammar) : null,
        prefixed: types.has(type ?? '') ? null : prefixedOf(message, grammar),
        paths: null,
    };
}


/***/ }),

/***/ 1196:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   PL: function() { return /* binding */ possibleTwins; },
/* harmony export */   RG: function() { return /* binding */ repeatsAmong; },
/* harmony export */   uW: function() { return /* binding */ copiesAmong; }
/* harmony export */ });
/* harmony import */ var _message_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5900);
/* harmony import */ var _message_pull_number_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2676);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7656);
/* harmony import */ var _squash_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3060);




const PICKED_WORDS = 'picked from commit';
const PICKED = /^\(cherry[ -]picked from commit ([0-9a-f]{7,64})\) *\r?$/gm;
function originalsOf({ source: { text } }, { graph, reached }) {
    if (!text.includes(PICKED_WORDS))
        return [];
    return [...text.matchAll(PICKED)].map(([, hash = '']) => graph.resolve(hash, reached) ?? hash);
}
function isOnlyCopy({ source, header }, other) {
    return ((0,_message_pull_number_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutPullNumbers */ .AE)(header) === (0,_message_pull_number_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutPullNumbers */ .AE)(other?.header ?? '') ||
        (0,_squash_js__WEBPACK_IMPORTED_MODULE_2__/* .listedMessages */ .M)((0,_message_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .parseMessage */ .vY)(source.text, undefined, source)).length < 2);
}
function possibleTwins(commits, history) {
    const { graph, tips, reached } = history;
    const isPlain = ({ source }) => source.parents.length < 2 && !source.text.includes(PICKED_WORDS);
    if (tips.length < 2 && commits.every(isPlain))
        return new Set();
    const hashes = new Set(commits.map(({ hash }) => hash));
    const oldest = commits.filter(({ source }) => !source.parents.some(parent => hashes.has(parent)));
    const originals = commits
        .flatMap(commit => originalsOf(commit, history))
        .filter(hash => !hashes.has(hash) && graph.has(reached, hash));
    const forks = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)([...oldest.flatMap(({ source }) => source.parents.slice(0, 1)), ...originals]);
    const found = new Set(originals);
    for (const fork of forks)
        for (const hash of graph.range(tips, [fork]))
            if (!hashes.has(hash))
                found.add(hash);
    return found;
}
function copiesAmong(commits, history) {
    const { graph, reached } = history;
    const [holders, twins, reverts] = [newLists(), newLists(), newLists()];
    for (const commit of commits.values()) {
        const hash = commit.hash ?? '';
        for (const original of originalsOf(commit, history))
            add(holders, original, hash);
        for (const named of commit.reverts?.hashes.flatMap(each => graph.resolve(each, reached) ?? []) ?? [])
            for (const undone of [named, ...graph.broughtBy(named)])
                add(reverts, undone, hash);
    }
    for (const [original, hashes] of holders)
        for (const hash of hashes) {
            for (const picked of [original, ...graph.broughtBy(original)])
                add(twins, picked, hash);
            const copy = commits.get(hash);
            for (const other of [original, ...hashes])
                if (copy && other !== hash && isOnlyCopy(copy, commits.get(other)))
                    add(twins, hash, other);
        }
    return { twins, reverts };
}
const newLists = () => new Map();
function add(lists, key, item) {
    const list = lists.get(key);
    if (list)
        list.push(item);
    else
        lists.set(key, [item]);
}
function repeatsAmong(commits, { graph, reached, copies }) {
    const repeats = new Map();
    if (!copies?.twins.size)
        return repeats;
    const positions = new Map(commits.map(({ hash }, at) => [hash, at]));
    const stands = (hash, before) => graph.has(reached, hash) &&
        (positions.get(hash) ?? -1) < before &&
        !copies.reverts.get(hash)?.some(revert => stands(revert, before));
    for (const [at, commit] of commits.entries()) {
        const twin = copies.twins.get(commit.hash ?? '')?.find(hash => !positions.has(hash) && stands(hash, at));
        if (twin)
            repeats.set(commit, twin);
    }
    return repeats;
}


/***/ }),

/***/ 7935:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   PZ: function() { return /* binding */ waitingOf; },
/* harmony export */   QL: function() { return /* binding */ planTogether; },
/* harmony export */   eG: function() { return /* binding */ hasLinks; },
/* harmony export */   hP: function() { return /* binding */ linksOf; },
/* harmony export */   x4: function() { return /* binding */ pushedTags; }
/* harmony export */ });
/* harmony import */ var semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8469);
/* harmony import */ var semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8011);
/* harmony import */ var semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _util_connected_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(1527);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9997);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(7656);
/* harmony import */ var _bump_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7097);
/* harmony import */ var _next_version_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8637);
/* harmony import */ var _packages_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(4004);
/* harmony import */ var _series_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(2744);









const labelOf = ({ owner }) => (owner?.name ? (0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(owner.name) : 'the repository');
function isLinked({ range, kind }, { version }) {
    return /^(?:workspace|file|link):/.test(range) || (kind !== 'peer' && semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_1___default()(version ?? '', range));
}
function dependentsOf(all, { cascade, cascadesLinkedOnly }) {
    const manifests = all.flatMap(series => (series.owner?.manifests ?? []).map(manifest => ({ series, manifest })));
    const byName = new Map(manifests.map(each => [`${each.manifest.ecosystem} ${each.manifest.name}`, each]));
    const edges = manifests.flatMap(({ series, manifest }) => manifest.dependencies.flatMap(wanted => {
        const found = cascade.includes(wanted.kind) && byName.get(`${manifest.ecosystem} ${wanted.name}`);
        const counts = found && (!cascadesLinkedOnly || isLinked(wanted, found.manifest));
        return counts ? [{ dependency: found.series, series }] : [];
    }));
    return new Map([...(0,_util_values_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(edges, ({ dependency }) => dependency)].map(([dependency, some]) => [
        dependency,
        some.map(({ series }) => series),
    ]));
}
function linksOf(given, release) {
    const all = given.filter(_series_js__WEBPACK_IMPORTED_MODULE_6__/* .hasReleases */ .nT);
    const find = (0,_packages_js__WEBPACK_IMPORTED_MODULE_5__/* .packageFinder */ .T)(all);
    const listed = release.groups.map(names => names.flatMap(name => find(name) ?? []));
    const firsts = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(listed.flatMap(group => group.map(series => ({ series, first: group[0] }))), ({ series }) => series);
    const groups = (0,_util_connected_js__WEBPACK_IMPORTED_MODULE_8__/* .connectedGroups */ .C)([...firsts.keys()], series => firsts.get(series)?.map(({ first }) => first) ?? []);
    return {
        dependents: dependentsOf(all, release),
        groups: new Map(groups.flatMap(group => group.map(series => [series, group]))),
        unknown: (0,_util_values_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(release.groups.flat().filter(name => !find(name))),
    };
}
const hasLinks = ({ dependents, groups }) => dependents.size + groups.size > 0;
function pushedTags(all, links, { tags, tips }, tag) {
    const hasTag = (series) => tag !== null && (0,_series_js__WEBPACK_IMPORTED_MODULE_6__/* .versionTag */ .Vm)(series, tag, '') !== null;
    if (!hasLinks(links) || !all.some(hasTag))
        return () => tag;
    return series => hasTag(series) ? tag : ((0,_series_js__WEBPACK_IMPORTED_MODULE_6__/* .tagsOf */ .Fg)(series, tags).find(({ commit }) => commit === tips[0])?.name ?? null);
}
function spread(seeds, links, isOpen) {
    const causes = new Map(seeds.map(seed => [seed, seed]));
    const entered = new Set();
    for (const series of causes.keys()) {
        const group = links.groups.get(series) ?? [];
        for (const other of [...(entered.has(group) ? [] : group), ...(links.dependents.get(series) ?? [])])
            if (!causes.has(other) && isOpen(other))
                causes.set(other, series);
        entered.add(group);
    }
    return causes;
}
const atLeastPatch = (plan, version = plan.version) => (0,_next_version_js__WEBPACK_IMPORTED_MODULE_4__/* .nextStable */ .dL)({ ...plan.tally, bump: (0,_bump_js__WEBPACK_IMPORTED_MODULE_3__/* .highest */ .B)([plan.tally.bump, 'patch']) }, { ...plan, version });
function groupVersion(members) {
    const [top = null] = members.flatMap(({ version }) => version ?? []).sort((a, b) => b.compare(a));
    const asked = members.map(plan => ({
        stable: atLeastPatch(plan, top),
        from: top,
        leader: plan.series,
        isIdle: plan.tag === null,
    }));
    return asked.sort((a, b) => Number(b.stable.setBy !== null) - Number(a.stable.setBy !== null) ||
        semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0___default()(b.stable.version ?? '0.0.0', a.stable.version ?? '0.0.0') ||
        Number(a.isIdle) - Number(b.isIdle))[0];
}
function raisesOf(plans, links) {
    const bySeries = new Map(plans.map(plan => [plan.series, plan]));
    const seeds = plans.filter(({ tag }) => tag !== null).map(({ series }) => series);
    const versions = new Map((0,_util_values_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(links.groups.values()).map(group => [
        group,
        groupVersion(group.flatMap(series => bySeries.get(series) ?? [])),
    ]));
    const raises = new Map();
    for (const [series, cause] of spread(seeds, links, () => true)) {
        const [plan, group] = [bySeries.get(series), links.groups.get(series) ?? []];
        const shared = versions.get(group);
        if (!plan || (plan.tag !== null && (!shared || shared.stable.version === plan.stable.version)))
            continue;
        const mate = [shared?.leader, cause, ...group].find(other => other !== series && other && links.groups.get(other) === group);
        const isDependent = cause !== series && links.groups.get(cause) !== group;
        const stable = shared?.stable ?? atLeastPatch(plan);
        raises.set(series, {
            stable: shared && shared.leader !== series ? { ...stable, setBy: null } : stable,
            from: shared?.from ?? plan.version,
            hasOwnRelease: plan.tag !== null,
            reason: mate && !isDependent
                ? `It is released together with ${labelOf(mate)}, under one version.`
                : `It depends on ${labelOf(cause)}, which is released.`,
        });
    }
    return raises;
}
function waitingOf(plans, links, whyNotDue) {
    const notDue = new Map(plans.map(plan => [plan.series, whyNotDue(plan)]));
    const heldInGroup = new Map((0,_util_values_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(links.groups.values()).map(group => [group, group.find(series => notDue.get(series))]));
    const heldMate = (series) => heldInGroup.get(links.groups.get(series) ?? []);
    const isOpen = (series) => !notDue.get(series) && !heldMate(series);
    const seeds = plans.filter(({ raise }) => !raise || raise.hasOwnRelease).map(({ series }) => series);
    const due = spread(seeds.filter(isOpen), links, isOpen);
    const waiting = plans.filter(({ series }) => !notDue.get(series) && !due.has(series));
    return new Map(waiting.map(({ series }) => {
        const mate = heldMate(series);
        const other = mate ? `${labelOf(mate)} of its group` : 'the dependency that calls for it';
        const message = `The release of ${labelOf(series)} waits for ${other}, which is not due. Settle that one first.`;
        return [series, { code: 'linked', message, tag: null }];
    }));
}
function planTogether(baselines, links, plan) {
    const own = baselines.map(baseline => ({ baseline, alone: plan(baseline) }));
    const raises = raisesOf(own.map(({ alone }) => alone), links);
    return own.map(({ baseline, alone }) => raises.has(baseline.series) ? plan(baseline, raises.get(baseline.series)) : alone);
}


/***/ }),

/***/ 5823:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   j: function() { return /* binding */ formerFolders; },
/* harmony export */   s: function() { return /* binding */ movesIn; }
/* harmony export */ });
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4964);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7656);


function movesIn(files) {
    const pathsOf = (wanted) => files.filter(({ status }) => status === wanted).map(({ path }) => path);
    const [added, deleted] = [pathsOf('added'), pathsOf('deleted')];
    return added.length > 0 && deleted.length > 0 ? { added, deleted } : undefined;
}
const deletedByName = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_0__/* .memoize */ .Bj)(({ deleted = [] }) => (0,_util_values_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(deleted, _util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb));
function sourceOf(folder, edits) {
    const arrived = (edits.added ?? [])
        .filter(file => (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInside */ .FK)(file, folder))
        .map(file => file.slice(folder.length));
    const sources = arrived.flatMap(ending => (deletedByName(edits).get((0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(ending)) ?? [])
        .filter(file => `/${file}`.endsWith(ending))
        .map(file => file.slice(0, Math.max(0, file.length - ending.length))));
    const [most] = [...(0,_util_values_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(sources, source => source).values()].sort((a, b) => b.length - a.length);
    return most && most.length * 2 >= arrived.length ? most[0] : undefined;
}
function formerFolders({ path, manifests }, commits, exists, graph) {
    const found = [];
    const names = manifests.map(({ file }) => (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(file));
    let folder = path;
    for (const { hash, edits } of commits.filter(commit => commit.edits?.added).reverse()) {
        const source = edits && folder !== '' ? sourceOf(folder, edits) : undefined;
        if (source === undefined || hash === null)
            continue;
        const hasMoved = (name) => edits?.added?.includes((0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(folder, name)) === true &&
            (source === '' || edits.deleted?.includes((0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(source, name)) === true);
        if (exists(source) && !names.some(hasMoved))
            continue;
        const before = exists(source) ? graph.reachable([hash]) : null;
        found.push({
            folder: source,
            wasThere: commit => before === null || graph.has(before, commit.hash ?? ''),
        });
        folder = source;
    }
    return found;
}


/***/ }),

/***/ 8637:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   WR: function() { return /* binding */ usableReleaseAs; },
/* harmony export */   dL: function() { return /* binding */ nextStable; }
/* harmony export */ });
/* unused harmony export partThatChanges */
/* harmony import */ var semver_classes_semver_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7163);
/* harmony import */ var semver_classes_semver_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(semver_classes_semver_js__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _util_version_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6092);
/* harmony import */ var _series_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2744);



function partThatChanges(from, to) {
    return to.major !== from.major ? 'major' : to.minor !== from.minor ? 'minor' : 'patch';
}
function usableReleaseAs({ releaseAs }, current) {
    const version = releaseAs === null ? null : (0,_util_version_js__WEBPACK_IMPORTED_MODULE_1__/* .stableVersion */ .G9)(releaseAs);
    return version !== null && (current === null || current.compare(version) < 0) ? version : null;
}
function bumpFrom({ major }, declared, { zeroMajor, zeroMinor }) {
    if (major > 0)
        return declared;
    return declared === 'major' ? zeroMajor : declared === 'minor' ? zeroMinor : declared;
}
function bumped(declared, from, { version: current, candidate, series: { config } }) {
    const bump = current ? bumpFrom(from, declared, config) : declared;
    const version = current ? new (semver_classes_semver_js__WEBPACK_IMPORTED_MODULE_0___default())(from.version).inc(bump).version : config.initial;
    const isGuess = current === null && !config.hasInitial;
    if (candidate &&
        ((isGuess && candidate.version.compareMain(from) > 0) || candidate.version.compareMain(version) > 0)) {
        const raised = (0,_series_js__WEBPACK_IMPORTED_MODULE_2__/* .coreOf */ .z2)(candidate.version);
        const part = current ? partThatChanges(from, candidate.version) : declared;
        return { bump: part, version: raised, setBy: null, raisedBy: candidate.name };
    }
    return { bump, version, setBy: null };
}
function nextStable({ counted, bump: declared }, baseline) {
    const { version: current, candidate, series } = baseline;
    const from = new (semver_classes_semver_js__WEBPACK_IMPORTED_MODULE_0___default())(current ? (0,_series_js__WEBPACK_IMPORTED_MODULE_2__/* .coreOf */ .z2)(current) : '0.0.0');
    const setTo = (version, by) => ({
        bump: current === null && declared !== 'none' ? declared : partThatChanges(from, new (semver_classes_semver_js__WEBPACK_IMPORTED_MODULE_0___default())(version)),
        version,
        setBy: null,
        ...by,
    });
    const setBy = counted.findLast(({ commit }) => usableReleaseAs(commit, current) !== null)?.commit;
    const requested = setBy && usableReleaseAs(setBy, current);
    if (setBy && requested)
        return setTo(requested, { setBy });
    const isAhead = (version) => version !== undefined && (current === null || current.compare(version) < 0);
    const { releaseAs, minimum } = series.config;
    if (declared !== 'none' && isAhead(releaseAs))
        return setTo(releaseAs, { setting: 'release-as' });
    const own = declared === 'none' ? undefined : bumped(declared, from, baseline);
    if (current &&
        counted.length > 0 &&
        isAhead(minimum) &&
        (candidate?.version.compareMain(minimum) ?? 0) <= 0 &&
        (!own || new (semver_classes_semver_js__WEBPACK_IMPORTED_MODULE_0___default())(own.version).compare(minimum) <= 0))
        return setTo(minimum, { setting: 'minimum' });
    return own ?? { bump: 'none', version: null, setBy: null };
}


/***/ }),

/***/ 3504:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   h: function() { return /* binding */ notesOf; }
/* harmony export */ });
/* unused harmony export sectionsOf */
/* harmony import */ var _message_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5900);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9997);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(7656);
/* harmony import */ var _baseline_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1170);
/* harmony import */ var _changes_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(316);
/* harmony import */ var _past_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(4505);
/* harmony import */ var _series_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(2744);
/* harmony import */ var _tally_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(5864);








const [BREAKING, OTHER] = ['Breaking changes', 'Other changes'];
const USUAL_TITLES = new Map([
    ['security', 'Security'],
    ['feat', 'Features'],
    ['fix', 'Fixes'],
    ['perf', 'Performance'],
    ['revert', 'Reverts'],
]);
function sectionsOf(counts, series, config) {
    const listed = new Map(Object.entries(series.config.sections ?? {}).map(([type, title]) => [type.toLowerCase(), title]));
    const isShown = ({ bump, type, isBreaking, message }) => (bump !== 'none' || listed.has(type ?? '')) && (isBreaking || message.generated !== 'release');
    function titleFor({ isBreaking, type, advisories }) {
        if (isBreaking)
            return BREAKING;
        const isSecurity = type === 'fix' && advisories.length > 0 && (listed.has('security') || !listed.has('fix'));
        const kind = isSecurity ? 'security' : (type ?? '');
        return listed.get(kind) ?? USUAL_TITLES.get(kind) ?? OTHER;
    }
    const counted = listed.size > 0 ? counts.counted : counts.counted.filter(({ bump }) => bump !== 'none');
    const byTitle = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)((0,_changes_js__WEBPACK_IMPORTED_MODULE_3__/* .onceEach */ .y)((0,_changes_js__WEBPACK_IMPORTED_MODULE_3__/* .changesOf */ .f)(counted, config, series.config.rules).filter(isShown), counts), titleFor);
    return (0,_util_values_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)([BREAKING, ...listed.values(), ...USUAL_TITLES.values(), OTHER]).flatMap(title => {
        const changes = byTitle.get(title);
        return changes ? [{ title, isBreaking: title === BREAKING, changes }] : [];
    });
}
function withApiBreaks(sections, { series: { api } }, { grammar }) {
    const changes = (api?.unexplained ?? []).map(({ symbol, reason }) => ({
        hash: null,
        author: null,
        message: (0,_message_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .parseMessage */ .vY)(`${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(symbol)} ${reason}`, grammar),
        type: null,
        bump: 'major',
        isBreaking: true,
        isRevert: false,
        pullRequest: null,
        closes: [],
        advisories: [],
    }));
    if (changes.length === 0)
        return sections;
    const declared = sections.flatMap(section => (section.isBreaking ? section.changes : []));
    const others = sections.filter(({ isBreaking }) => !isBreaking);
    return [{ title: BREAKING, isBreaking: true, changes: [...declared, ...changes] }, ...others];
}
function notesOf(plan, config) {
    const { pushedTag, next, stable, series, current } = plan;
    const tag = pushedTag?.name ?? plan.tag;
    if (tag === null)
        return null;
    const { commits, history } = plan.tally;
    const reason = plan.raise?.reason ?? (series.api?.bump === 'minor' ? 'Its public API has grown.' : undefined);
    const isPrerelease = pushedTag ? !(0,_series_js__WEBPACK_IMPORTED_MODULE_5__/* .isStable */ .MQ)(pushedTag) : next !== stable.version;
    const last = isPrerelease ? (0,_past_js__WEBPACK_IMPORTED_MODULE_4__/* .predecessor */ .O$)(plan.tags, true, history) : undefined;
    if (!last || (0,_series_js__WEBPACK_IMPORTED_MODULE_5__/* .isStable */ .MQ)(last) || last.version.compareMain(pushedTag?.version ?? stable.version ?? '') > 0)
        return {
            tag,
            reason,
            previous: current?.name ?? null,
            sections: withApiBreaks(sectionsOf(plan.tally, series, config), plan, config),
        };
    const newer = (0,_baseline_js__WEBPACK_IMPORTED_MODULE_2__/* .commitsAfter */ .j)(last, commits, plan, history);
    return {
        tag,
        reason,
        previous: last.name,
        sections: sectionsOf((0,_tally_js__WEBPACK_IMPORTED_MODULE_6__/* .tally */ .N)(newer, series, history), series, config),
    };
}


/***/ }),

/***/ 6020:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Je: function() { return /* binding */ overridden; },
/* harmony export */   Sn: function() { return /* binding */ withOverrides; },
/* harmony export */   yQ: function() { return /* binding */ overrideGaps; }
/* harmony export */ });
/* harmony import */ var _message_pull_number_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2676);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9997);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7656);
/* harmony import */ var _commit_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4266);




const finderOf = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)((overrides) => {
    const messages = new Map(Object.entries(overrides));
    const lengths = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)([...messages.keys()].map(({ length }) => length)).sort((a, b) => b - a);
    return (hash) => {
        const length = lengths.find(each => messages.has(hash.slice(0, each)));
        return length === undefined ? undefined : messages.get(hash.slice(0, length));
    };
});
function overridden(commit, { overrides }, history) {
    const text = commit.hash === null ? undefined : finderOf(overrides)(commit.hash);
    if (text === undefined)
        return commit;
    return {
        ...commit,
        ...(0,_commit_js__WEBPACK_IMPORTED_MODULE_2__/* .releaseCommitOf */ .q)({ ...commit.source, text: text.trim() }, history.grammar),
        paths: commit.paths,
    };
}
function withOverrides(commits, config, history) {
    if (Object.keys(config.overrides).length === 0)
        return commits;
    const newHeaders = new Map();
    return commits.map(commit => {
        const corrected = overridden(commit, config, history);
        const { reverts } = corrected;
        if (corrected !== commit)
            for (const header of [commit.header, (0,_message_pull_number_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutPullNumber */ .tg)(commit.header)])
                newHeaders.set(header, corrected.header);
        const header = reverts?.header ? newHeaders.get(reverts.header) : undefined;
        return reverts && header ? { ...corrected, reverts: { ...reverts, header } } : corrected;
    });
}
function overrideGaps(configs, { graph, tips, tags }) {
    const hashes = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(configs.flatMap(({ overrides }) => Object.keys(overrides)));
    if (hashes.length === 0)
        return [];
    const known = graph.reachable([...tips, ...tags.values()]);
    return hashes
        .filter(hash => graph.resolve(hash, known) === undefined)
        .map(hash => `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(hash)} in \`release.overrides\` names no single commit of this history. Give the hash that the commit has since it landed, or remove the entry.`);
}


/***/ }),

/***/ 7632:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $: function() { return /* binding */ needsFiles; },
/* harmony export */   t: function() { return /* binding */ shareOf; }
/* harmony export */ });
/* harmony import */ var _util_glob_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(471);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(4964);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9997);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7656);
/* harmony import */ var _moves_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5823);





const holderOf = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)(({ path, include, exclude, nested }) => {
    const folder = path === '' ? '' : `${path}/`;
    const relative = exclude.map(glob => glob.replace(/^(!?)(?:\.?\/)?(.*)/s, (_, not, rest) => not + (rest.startsWith(folder) ? rest.slice(folder.length) : rest)));
    const [isIncluded, isExcluded] = [include, relative].map(globs => globs.length > 0 ? (0,_util_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .pathMatcher */ .kZ)(globs) : undefined);
    const modules = new Set(nested);
    const isNested = (file) => modules.size > 0 && (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .pathAndFolders */ .QT)(file).some(above => modules.has(above));
    return file => (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isInside */ .FK)(file, path) && (path !== '' || !isIncluded)
        ? !isExcluded?.(file.slice(folder.length)) && !isNested(file)
        : isIncluded?.(file) === true && !isExcluded?.(file);
});
const namedBy = ({ scope }, { byName }) => scope === null ? [] : (0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .splitList */ .ry)(scope).flatMap(name => byName.get(name) ?? []);
function isAddressed(commit, owner, owners) {
    const named = namedBy(commit, owners);
    if (named.length > 0)
        return named.includes(owner);
    const isTouchedInside = (file) => (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .pathAndFolders */ .QT)(file).some(folder => folder !== owner.path &&
        (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isInside */ .FK)(folder, owner.path) &&
        owners.byPath.get(folder)?.some(inner => holderOf(inner)(file)));
    return !commit.paths?.some(isTouchedInside);
}
function touchTest(owner, owners, commits, graph) {
    const holds = holderOf(owner);
    const former = (0,_moves_js__WEBPACK_IMPORTED_MODULE_2__/* .formerFolders */ .j)(owner, commits, owners.exists, graph);
    if (former.length === 0)
        return (_, files) => files.some(holds);
    const today = (file, folder) => `${owner.path}/${file.slice(folder === '' ? 0 : folder.length + 1)}`;
    return (commit, files) => files.some(holds) ||
        former.some(({ folder, wasThere }) => wasThere(commit) && files.some(file => (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isInside */ .FK)(file, folder) && holds(today(file, folder))));
}
function shareOf({ owner, owners, config }, commits, graph) {
    if (!owner || !owners)
        return { has: () => true, asSeen: commit => commit };
    const touches = touchTest(owner, owners, commits, graph);
    const isEverything = owner.path === '' && owner.include.length + owner.exclude.length + owner.nested.length === 0;
    const own = new Set();
    const goesBySetting = ({ paths, source }) => config.emptyCommits !== undefined && !paths?.length && source.parents.length < 2;
    const isOwn = (commit) => {
        const { hash, source, paths, edits, releaseAs } = commit;
        if (isEverything)
            return true;
        if (goesBySetting(commit))
            return config.emptyCommits === 'all';
        if (releaseAs !== null && namedBy(commit, owners).includes(owner))
            return true;
        if (!paths?.length) {
            const named = namedBy(commit, owners);
            return source.parents.length < 2 && (named.length > 0 ? named.includes(owner) : owner.path === '');
        }
        if (!touches(commit, paths))
            return false;
        if (hash === null || source.parents.length < 2)
            return true;
        return touches(commit, edits?.ofMerge ?? []) || graph.broughtBy(hash).some(brought => own.has(brought));
    };
    for (const commit of commits)
        if (isOwn(commit))
            own.add(commit.hash);
    return {
        has: ({ hash }) => own.has(hash),
        asSeen: commit => commit.releaseAs === null || goesBySetting(commit) || isAddressed(commit, owner, owners)
            ? commit
            : { ...commit, releaseAs: null },
    };
}
const needsFiles = ({ owner }) => owner !== undefined;


/***/ }),

/***/ 4004:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Kf: function() { return /* binding */ hasPackages; },
/* harmony export */   T: function() { return /* binding */ packageFinder; },
/* harmony export */   XB: function() { return /* binding */ allSeries; },
/* harmony export */   gI: function() { return /* binding */ layoutGaps; }
/* harmony export */ });
/* unused harmony export missingPath */
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9997);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7656);
/* harmony import */ var _candidates_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1405);
/* harmony import */ var _series_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2744);




const NO_PACKAGE = {
    name: '',
    path: '',
    names: [],
    manifests: [],
    include: [],
    exclude: [],
    nested: [],
};
function withOwners(candidates, { has }) {
    const all = candidates.map(({ owner }) => owner);
    const owners = {
        byPath: (0,_util_values_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(all, ({ path }) => path),
        byName: new Map(all.flatMap(owner => owner.names.map(name => [name, owner]))),
        exists: has,
    };
    return candidates.map(({ series, owner }) => ({ ...series, owner, owners }));
}
const hasPackages = ({ packages }) => packages === 'auto' || packages.length > 0;
const isTagged = (series, tags) => (0,_series_js__WEBPACK_IMPORTED_MODULE_2__/* .tagsOf */ .Fg)(series, tags).length > 0;
function isRepository({ series, owner, needsTag }, release, tags) {
    if (owner.path !== '')
        return false;
    if (series.prefixes.every(prefix => ['v', '', release.tagPrefix].includes(prefix)))
        return true;
    const hasOwnForm = series.config.tagPrefix !== null || isTagged(series, tags);
    return !hasOwnForm && (needsTag || isTagged((0,_series_js__WEBPACK_IMPORTED_MODULE_2__/* .rootSeries */ .g3)(release), tags));
}
function asRepository({ config, hasMajor }, { tagPrefix, recorded }) {
    const own = { ...config, tagPrefix: config.tagPrefix ?? tagPrefix, recorded: config.recorded ?? recorded };
    return { ...(0,_series_js__WEBPACK_IMPORTED_MODULE_2__/* .rootSeries */ .g3)(own), hasMajor };
}
function allSeries(release, layout, tags) {
    const isPresumed = release.root !== true && release.tagPrefix === null && !release.imported?.read;
    if (!hasPackages(release))
        return { root: { ...(0,_series_js__WEBPACK_IMPORTED_MODULE_2__/* .rootSeries */ .g3)(release), isPresumed }, packages: [] };
    const inherited = { ...release, tagPrefix: null, recorded: undefined };
    const candidates = release.packages === 'auto'
        ? (0,_candidates_js__WEBPACK_IMPORTED_MODULE_1__/* .workspaceCandidates */ .O)(inherited, layout.packages)
        : (0,_candidates_js__WEBPACK_IMPORTED_MODULE_1__/* .configuredCandidates */ .D)(release.packages, inherited, layout.packages);
    const top = candidates.find(each => isRepository(each, release, tags));
    const listed = candidates.filter(each => each !== top && (!each.needsTag || isTagged(each.series, tags)));
    const root = top ? asRepository(top.series, release) : (0,_series_js__WEBPACK_IMPORTED_MODULE_2__/* .rootSeries */ .g3)(release);
    const isTaken = listed.some(({ series }) => series.prefixes.some(prefix => prefix === series.config.tagPrefix && root.prefixes.includes(prefix)));
    const isConfigured = top?.needsTag === false;
    const releases = listed.length === 0 || isConfigured || (release.root ?? (!isTaken && isTagged(root, tags)));
    const own = { series: releases ? root : { ...root, prefixes: [] }, owner: top?.owner ?? NO_PACKAGE };
    const [first = root, ...packages] = withOwners([own, ...listed], layout);
    return { root: { ...first, isPresumed: isPresumed && !isConfigured }, packages };
}
function packageFinder(all) {
    const entries = (keysOf) => all.flatMap(series => series.owner?.name && (0,_series_js__WEBPACK_IMPORTED_MODULE_2__/* .hasReleases */ .nT)(series)
        ? keysOf(series.owner).map((key) => [key, series])
        : []);
    const known = new Map([
        ...entries(({ names }) => names),
        ...entries(({ path }) => [path === '' ? '.' : path]),
        ...entries(({ name }) => [name]),
    ]);
    return wanted => known.get(wanted);
}
function missingPath({ owner }, { has }) {
    if (!owner || has(owner.path))
        return undefined;
    return `The path ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(owner.path, 200)} of the package ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(owner.name)} matches no file. Correct it in \`release.packages\`, or remove the package.`;
}
function layoutGaps(packages, layout, ungrouped) {
    return [
        ...layout.gaps,
        ...packages.flatMap(series => missingPath(series, layout) ?? []),
        ...ungrouped.map(name => `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(name)} in \`release.groups\` is no package that is released here, so its group goes without it. Correct the name, or give a private package its first tag.`),
    ];
}


/***/ }),

/***/ 4505:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   O$: function() { return /* binding */ predecessor; },
/* harmony export */   ZY: function() { return /* binding */ tagsBelow; },
/* harmony export */   uB: function() { return /* binding */ prereleaseOf; }
/* harmony export */ });
/* unused harmony exports releasesOf, historyAt, spanOf, baselineBefore */
/* harmony import */ var _baseline_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1170);
/* harmony import */ var _series_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2744);


function releasesOf(baseline, { graph, reached }) {
    return baseline.tags
        .filter(({ commit }) => graph.has(reached, commit))
        .filter((tag, at, all) => all[at - 1]?.version.compare(tag.version) !== 0)
        .map(tag => ({ baseline, tag }));
}
function historyAt(history, commit) {
    return { ...history, tips: [commit], reached: history.graph.reachable([commit]) };
}
function tagsBelow({ baseline: { tags }, tag }) {
    const from = tags.indexOf(tag);
    const first = tags.findIndex((other, at) => at > from && other.version.compare(tag.version) < 0);
    return first < 0 ? [] : tags.slice(first);
}
function predecessor(lower, isPrerelease, { graph, reached }) {
    return lower.find(tag => (isPrerelease || (0,_series_js__WEBPACK_IMPORTED_MODULE_1__/* .isStable */ .MQ)(tag)) && graph.has(reached, tag.commit));
}
function spanOf(release, history) {
    const before = predecessor(tagsBelow(release), !isStable(release.tag), history);
    return {
        previous: before?.name ?? null,
        commits: history.graph.range(history.tips, before ? [before.commit] : []),
    };
}
function prereleaseOf({ version: { prerelease } }) {
    const isNumbered = prerelease.length > 1 && typeof prerelease.at(-1) === 'number';
    return prerelease.length === 0 ? null : prerelease.slice(0, isNumbered ? -1 : undefined).join('.');
}
function baselineBefore({ series, tags }, tag, history) {
    const { graph, reached } = history;
    const isOwn = tags.includes(tag);
    const earlier = tags.filter(({ commit, version }) => {
        const order = isOwn ? version.compare(tag.version) : 1;
        return order < 0 || (order > 0 && commit !== tag.commit && graph.has(reached, commit));
    });
    const channel = { prerelease: prereleaseOf(tag), range: null };
    return { ...baselineOf(series, history, null, undefined, earlier), channel };
}


/***/ }),

/***/ 9390:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F: function() { return /* binding */ planRelease; },
/* harmony export */   G: function() { return /* binding */ startOf; }
/* harmony export */ });
/* harmony import */ var _baseline_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1170);
/* harmony import */ var _bump_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7097);
/* harmony import */ var _next_version_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8637);
/* harmony import */ var _prerelease_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1151);
/* harmony import */ var _series_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(2744);
/* harmony import */ var _tally_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(5864);






const startOf = ({ raise, version }) => raise?.from ?? version;
function prereleasesOf(tags, version, name) {
    const numbered = tags.flatMap(tag => {
        const number = (0,_series_js__WEBPACK_IMPORTED_MODULE_4__/* .coreOf */ .z2)(tag.version) === version ? (0,_prerelease_js__WEBPACK_IMPORTED_MODULE_3__/* .prereleaseNumber */ .m1)((0,_series_js__WEBPACK_IMPORTED_MODULE_4__/* .writtenVersion */ .gf)(tag), name) : null;
        return number === null ? [] : [{ ...tag, number }];
    });
    return numbered.sort((a, b) => b.number - a.number);
}
function bumpsAfter(tag, commits, baseline, history) {
    const { series, version } = baseline;
    if (series.api?.changedAfter === tag.name)
        return true;
    const { bump, counted } = (0,_tally_js__WEBPACK_IMPORTED_MODULE_5__/* .tally */ .N)((0,_baseline_js__WEBPACK_IMPORTED_MODULE_0__/* .commitsAfter */ .j)(tag, commits, baseline, history), series, history);
    return bump !== 'none' || counted.some(({ commit }) => (0,_next_version_js__WEBPACK_IMPORTED_MODULE_2__/* .usableReleaseAs */ .WR)(commit, version) !== null);
}
function planRelease(baseline, commits, history, raise) {
    const { series, channel, tags, current, candidate } = baseline;
    const { prerelease } = channel;
    const isReached = ({ commit }) => history.graph.has(history.reached, commit);
    const counted = (0,_tally_js__WEBPACK_IMPORTED_MODULE_5__/* .tally */ .N)(commits, series, history);
    const shipped = prerelease === null || counted.bump !== 'none' ? undefined : tags.find(tag => tag === candidate);
    const owesRevert = shipped !== undefined && bumpsAfter(shipped, commits, baseline, history);
    const wanted = (0,_bump_js__WEBPACK_IMPORTED_MODULE_1__/* .highest */ .B)([counted.bump, owesRevert ? 'patch' : 'none', series.api?.bump ?? 'none']);
    const stable = raise?.stable ?? (0,_next_version_js__WEBPACK_IMPORTED_MODULE_2__/* .nextStable */ .dL)({ ...counted, bump: wanted }, baseline);
    const noRelease = {
        ...baseline,
        tally: counted,
        stable,
        bump: 'none',
        next: null,
        tag: null,
        coveredBy: null,
        takenBy: null,
    };
    const { version, bump } = stable;
    if (version === null)
        return noRelease;
    const earlier = prerelease === null ? [] : prereleasesOf(tags, version, prerelease);
    const last = earlier.find(isReached);
    if (last && !raise && !bumpsAfter(last, commits, baseline, history))
        return { ...noRelease, coveredBy: last };
    const like = earlier[0] ?? tags.find(tag => !(0,_series_js__WEBPACK_IMPORTED_MODULE_4__/* .isStable */ .MQ)(tag) && isReached(tag) && tag.version.compareMain(version) <= 0);
    const next = prerelease === null
        ? version
        : earlier[0]
            ? (0,_prerelease_js__WEBPACK_IMPORTED_MODULE_3__/* .spellPrerelease */ .Bj)(version, prerelease, earlier[0].number + 1, (0,_series_js__WEBPACK_IMPORTED_MODULE_4__/* .writtenVersion */ .gf)(earlier[0]))
            : (0,_prerelease_js__WEBPACK_IMPORTED_MODULE_3__/* .firstPrerelease */ .l1)(version, prerelease, series.config.firstPrerelease, like && (0,_series_js__WEBPACK_IMPORTED_MODULE_4__/* .writtenVersion */ .gf)(like));
    const prefix = (current ?? last ?? like)?.prefix ?? series.prefixes[0] ?? '';
    const takenBy = tags.find(tag => (0,_series_js__WEBPACK_IMPORTED_MODULE_4__/* .isStable */ .MQ)(tag) && (0,_series_js__WEBPACK_IMPORTED_MODULE_4__/* .coreOf */ .z2)(tag.version) === version) ?? null;
    return { ...noRelease, raise, bump, next, tag: prefix + next, takenBy };
}


/***/ }),

/***/ 1151:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Bj: function() { return /* binding */ spellPrerelease; },
/* harmony export */   l1: function() { return /* binding */ firstPrerelease; },
/* harmony export */   m1: function() { return /* binding */ prereleaseNumber; },
/* harmony export */   ot: function() { return /* binding */ parseVersion; }
/* harmony export */ });
/* harmony import */ var semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6353);
/* harmony import */ var semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7107);


const CORE = /\d+\.\d+\.\d+/;
const NUMBER = /\d{1,15}/;
const BUILD = /(?:\+.*)?/;
const PYTHON_NAME = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .anyWord */ .Ro)('a b c rc alpha beta pre preview dev');
const IS_PYTHON_NAME = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .regex */ .yG) `^${PYTHON_NAME}$`;
const PYTHON_SHORT_NAMES = new Map(Object.entries({ alpha: 'a', beta: 'b' }));
const RUN_TOGETHER = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .regex */ .yG) `^(${CORE})(?:-([A-Za-z]+)-?|\.?(${PYTHON_NAME}))(${NUMBER})(${BUILD})$`;
const NUMBERED = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .regex */ .yG) `^${CORE}([-.]?)([^+]*?)([-.]?)(${NUMBER})${BUILD}$`;
const UNNUMBERED = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .regex */ .yG) `^${CORE}-([^+]+)${BUILD}$`;
function parseVersion(text) {
    const [, core, name, pythonName, number, build = ''] = RUN_TOGETHER.exec(text) ?? [];
    return semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_0___default()(core ? `${core}-${name ?? pythonName ?? ''}.${Number(number)}${build}` : text);
}
function spellingOf(text) {
    const [, lead = '', name, joint = '', digits = ''] = NUMBERED.exec(text) ?? [];
    if (name)
        return { lead, name, joint, digits };
    const bare = UNNUMBERED.exec(text)?.[1];
    return bare === undefined ? null : { lead: '-', name: bare, joint: '.', digits: '0' };
}
const isPythons = ({ lead }) => lead !== '-';
const shortName = (name) => PYTHON_SHORT_NAMES.get(name) ?? name;
function isNamed(spelling, name) {
    const [written, wanted] = [spelling.name.toLowerCase(), name.toLowerCase()];
    return isPythons(spelling) ? shortName(written) === shortName(wanted) : written === wanted;
}
function prereleaseNumber(text, name) {
    const spelling = spellingOf(text);
    return spelling && isNamed(spelling, name) ? Number(spelling.digits) : null;
}
function spellPrerelease(core, name, number, like = '') {
    const last = spellingOf(like);
    if (last && isNamed(last, name)) {
        const width = last.digits.startsWith('0') ? last.digits.length : 0;
        return `${core}${last.lead}${last.name}${last.joint}${String(number).padStart(width, '0')}`;
    }
    if (last && isPythons(last) && IS_PYTHON_NAME.test(name))
        return `${core}${name === 'dev' ? '.' : ''}${shortName(name)}${number}`;
    const runsTogether = last?.joint === '' && !isPythons(last) && /^[a-z]+$/i.test(name) && /^[a-z]+$/i.test(last.name);
    return `${core}-${name}${runsTogether ? '' : '.'}${number}`;
}
function firstPrerelease(core, name, form = '-NAME.1', like) {
    const digits = /\d+$/.exec(form)?.[0];
    if (digits === undefined)
        return `${core}-${name}`;
    return spellPrerelease(core, name, Number(digits), like ?? core + form.replace('NAME', 'rc'));
}


/***/ }),

/***/ 6637:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   K: function() { return /* binding */ releaseAsValues; }
/* harmony export */ });
function releaseAsValues(message) {
    const trailers = /release-as/i.test(message.text) ? message.trailers : [];
    return trailers.filter(({ key }) => key.toLowerCase() === 'release-as').map(({ value }) => value);
}


/***/ }),

/***/ 2744:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Fg: function() { return /* binding */ tagsOf; },
/* harmony export */   MQ: function() { return /* binding */ isStable; },
/* harmony export */   Vm: function() { return /* binding */ versionTag; },
/* harmony export */   g3: function() { return /* binding */ rootSeries; },
/* harmony export */   gf: function() { return /* binding */ writtenVersion; },
/* harmony export */   nT: function() { return /* binding */ hasReleases; },
/* harmony export */   z2: function() { return /* binding */ coreOf; }
/* harmony export */ });
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7656);
/* harmony import */ var _prerelease_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1151);


function rootSeries(config) {
    return { package: null, prefixes: config.tagPrefix === null ? ['v', ''] : [config.tagPrefix], config };
}
const hasReleases = ({ prefixes }) => prefixes.length > 0;
function versionTag({ prefixes, hasMajor }, name, commit) {
    for (const prefix of prefixes) {
        const isOfPrefix = name.startsWith(prefix) && /\d/.test(name.charAt(prefix.length));
        const version = isOfPrefix ? (0,_prerelease_js__WEBPACK_IMPORTED_MODULE_0__/* .parseVersion */ .ot)(name.slice(prefix.length)) : null;
        if (version && hasMajor?.(version.major) !== false)
            return { name, prefix, commit, version };
    }
    return null;
}
const byPrefix = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)((tags) => {
    const index = new Map();
    for (const name of tags.keys())
        for (const { index: end } of name.matchAll(/\d(?=\d*\.)/g)) {
            const prefix = name.slice(0, end);
            if (!index.get(prefix)?.push(name))
                index.set(prefix, [name]);
        }
    return index;
});
function tagsOf(series, tags) {
    const names = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(series.prefixes.flatMap(prefix => byPrefix(tags).get(prefix) ?? []));
    const found = names.flatMap(name => versionTag(series, name, tags.get(name) ?? '') ?? []);
    const rank = ({ prefix }) => series.prefixes.indexOf(prefix);
    return found.sort((a, b) => b.version.compare(a.version) || rank(a) - rank(b) || (a.name < b.name ? -1 : 1));
}
const isStable = ({ version }) => version.prerelease.length === 0;
const coreOf = ({ major, minor, patch }) => `${major}.${minor}.${patch}`;
const writtenVersion = ({ name, prefix }) => name.slice(prefix.length);


/***/ }),

/***/ 3060:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   M: function() { return /* binding */ listedMessages; },
/* harmony export */   V: function() { return /* binding */ isGitsSquash; }
/* harmony export */ });
/* harmony import */ var _message_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5900);

const COMMIT_LINE = /^commit ([0-9a-f]{40,64})\b/;
const MARGIN = '    ';
function isGitsSquash({ text, lines }) {
    return (text.includes('\nAuthor: ') &&
        lines.some((line, at) => line.kind === 'text' && COMMIT_LINE.test(line.text) && lines[at + 1]?.text.startsWith('Author: ')));
}
function loggedMessages({ lines }) {
    const logged = [];
    for (const { text } of lines) {
        const hash = COMMIT_LINE.exec(text)?.[1];
        if (hash)
            logged.push({ hash, lines: [] });
        else if (text === '' || text.startsWith(MARGIN))
            logged.at(-1)?.lines.push(text.slice(MARGIN.length));
    }
    const standing = new Map(logged.map(({ hash, lines: own }) => [hash, own.join('\n').trim()]));
    for (const [hash, text] of standing)
        if (standing.delete(/^This reverts commit (\w+)/m.exec(text)?.[1] ?? ''))
            standing.delete(hash);
    return [...standing.values()].reverse();
}
function listedMessages(message) {
    return isGitsSquash(message)
        ? loggedMessages(message)
        : message.lines.flatMap(({ text, kind }) => (kind === 'text' ? ((0,_message_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .listedHeader */ .xG)(text) ?? []) : []));
}


/***/ }),

/***/ 5864:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  N: function() { return /* binding */ tally; }
});

// EXTERNAL MODULE: ./src/message/header.ts + 1 modules
var header = __nccwpck_require__(2877);
// EXTERNAL MODULE: ./src/message/parse.ts
var parse = __nccwpck_require__(5900);
// EXTERNAL MODULE: ./src/message/types.ts
var message_types = __nccwpck_require__(3274);
// EXTERNAL MODULE: ./src/release/bump.ts
var release_bump = __nccwpck_require__(7097);
// EXTERNAL MODULE: ./src/release/bump-rules.ts
var bump_rules = __nccwpck_require__(6575);
;// CONCATENATED MODULE: ./src/release/body-headers.ts




const isTyped = (line, grammar) => /^[^A-Z\s]/.test(line) && (0,parse/* parseHeader */.RW)(line, grammar).type !== null;
function bodyHeadersOf(commit, { bodyHeaders, rules }, { types, grammar }) {
    if (bodyHeaders === undefined)
        return null;
    const [, ...lines] = commit.source.text.split('\n');
    const listed = lines
        .map(line => (bodyHeaders === 'listed' ? (0,parse/* listedHeader */.xG)(line) : undefined) ?? line.trimEnd())
        .filter(line => isTyped(line, grammar))
        .map(header => {
        const message = (0,parse/* parseMessage */.vY)(header, grammar);
        return { header, bump: (0,bump_rules/* ruledBump */.b)(message, (0,message_types/* declaredBump */.bw)(message, types), rules, header) };
    })
        .filter(({ bump }) => bump !== 'none');
    const bump = (0,release_bump/* highest */.B)(listed.map(each => each.bump));
    const headers = [...(commit.type === null ? [] : [commit.header]), ...listed.map(({ header }) => header)];
    return { messages: headers, bump, releaseAs: null };
}

// EXTERNAL MODULE: ./src/release/commit.ts + 1 modules
var release_commit = __nccwpck_require__(4266);
// EXTERNAL MODULE: ./src/release/copies.ts
var copies = __nccwpck_require__(1196);
// EXTERNAL MODULE: ./src/release/overrides.ts
var overrides = __nccwpck_require__(6020);
// EXTERNAL MODULE: ./src/release/ownership.ts
var ownership = __nccwpck_require__(7632);
// EXTERNAL MODULE: ./src/message/pull-number.ts
var pull_number = __nccwpck_require__(2676);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __nccwpck_require__(7656);
;// CONCATENATED MODULE: ./src/release/reverts.ts



const pullNumber = (header) => (0,pull_number/* pullNumberOf */.ez)(header)?.number ?? 0;
function headerFinder(commits, isCancelled) {
    let indexes;
    function newest(index, header, before) {
        if (!indexes) {
            const all = commits.flatMap((commit, at) => {
                const headers = commit.pullTitle?.header ? [commit.header, commit.pullTitle.header] : [commit.header];
                return headers.map(header => ({ at, commit, header }));
            });
            indexes = {
                exact: (0,values/* groupBy */.$z)(all, item => item.header),
                bare: (0,values/* groupBy */.$z)(all, item => (0,pull_number/* withoutPullNumber */.tg)(item.header)),
            };
        }
        const candidates = indexes[index].get(header) ?? [];
        for (let last = candidates.at(-1); last; last = candidates.at(-1)) {
            if (last.at < before && !isCancelled(last.commit))
                return last;
            candidates.pop();
        }
        return undefined;
    }
    function find(header, before) {
        const bare = (0,pull_number/* withoutPullNumber */.tg)(header);
        if (bare === header)
            return newest('bare', header, before);
        return newest('exact', header, before) ?? newest('exact', bare, before);
    }
    function findByStart(start, before) {
        const matches = commits.filter((commit, at) => at < before && (commit.pullTitle?.header ?? commit.header).startsWith(start) && !isCancelled(commit));
        const merges = matches.filter(({ pullTitle }) => pullTitle !== null);
        const [only, other] = merges.length > 0 ? merges : matches;
        return other ? undefined : only;
    }
    return ({ header, isUnquoted, isCut }, before) => {
        if (header === null)
            return undefined;
        if (isCut)
            return findByStart(header, before);
        const found = find(header, before);
        if (found || !isUnquoted)
            return found?.commit;
        const earlier = find((0,pull_number/* withoutPullNumber */.tg)(header), before);
        return earlier && pullNumber(earlier.header) < pullNumber(header) ? earlier.commit : undefined;
    };
}
function undoneWith(hash, { mainline }, graph) {
    const [, ...others] = graph.parentsOf(hash);
    const kept = mainline === null ? undefined : others.find(parent => parent.startsWith(mainline));
    return kept ? graph.broughtBy(hash, kept) : [hash, ...graph.broughtBy(hash)];
}
function discardedSides(commits, { graph, keptParents }) {
    const reverts = new Set(commits.filter(({ reverts }) => reverts).map(({ hash }) => hash));
    const sides = new Map();
    for (const { hash } of commits) {
        const keptParent = keptParents?.get(hash ?? '');
        const side = new Set(hash && keptParent ? graph.broughtBy(hash, keptParent) : []);
        for (const commit of side)
            if (reverts.has(commit))
                sides.set(commit, side);
    }
    return sides;
}
function breaksByItself(revert, targets) {
    const footersOf = ({ source }) => (0,parse/* parseMessage */.vY)(source.text, undefined, source).breakingNotes.map(note => note.split('\n', 1).join());
    if (revert.bump !== 'major')
        return false;
    const copied = new Set(targets.flatMap(footersOf));
    return footersOf(revert).some(footer => !copied.has(footer));
}
function cancelReverts(commits, history) {
    const result = { cancelled: new Map(), outside: new Map() };
    if (!commits.some(({ reverts }) => reverts))
        return result;
    const { graph, reached, copies } = history;
    const { cancelled, outside } = result;
    const byHash = new Map(commits.map(commit => [commit.hash, commit]));
    const findByHeader = headerFinder(commits, commit => cancelled.has(commit));
    const discarded = discardedSides(commits, history);
    function findByPull({ pull }, before) {
        return pull === null
            ? undefined
            : commits.findLast((commit, at) => at < before && pullNumber(commit.header) === pull);
    }
    function twinsBefore({ hash }, undone) {
        const twins = undone.flatMap(each => copies?.twins.get(each ?? '') ?? []);
        if (hash === null || twins.length === 0)
            return [];
        const earlier = graph.reachable([hash]);
        return twins.filter(twin => graph.has(earlier, twin)).flatMap(twin => byHash.get(twin) ?? []);
    }
    for (const [at, revert] of [...commits.entries()].reverse()) {
        const claim = revert.reverts;
        if (!claim || claim.isPartial || cancelled.has(revert))
            continue;
        const named = claim.hashes.flatMap(hash => graph.resolve(hash, reached) ?? []);
        const quoted = named.length === 0 ? (findByHeader(claim, at) ?? findByPull(claim, at)) : undefined;
        const whole = (quoted ? [quoted.hash] : named).flatMap((hash) => hash === null ? [hash] : undoneWith(hash, claim, graph));
        const side = discarded.get(revert.hash);
        const undone = side ? whole.filter(hash => side.has(hash ?? '')) : whole;
        const targets = undone.flatMap(hash => byHash.get(hash) ?? []).filter(target => target !== revert);
        for (const target of [...targets, ...twinsBefore(revert, undone)])
            if (target !== revert && !cancelled.has(target))
                cancelled.set(target, revert);
        const released = undone.filter(hash => hash !== null && !byHash.has(hash));
        const isAllUnreleased = released.length === 0 && (quoted !== undefined || named.length === claim.hashes.length);
        if (side)
            cancelled.set(revert, null);
        else if (targets.length === 0 || !isAllUnreleased)
            outside.set(revert, released);
        else if (!claim.alsoChanges && !breaksByItself(revert, targets))
            cancelled.set(revert, null);
    }
    return result;
}

;// CONCATENATED MODULE: ./src/release/tally.ts









const isMerge = ({ source }) => source.parents.length > 1;
function tally(given, series, history) {
    const { graph, types } = history;
    const { rules } = series.config;
    const commits = (0,overrides/* withOverrides */.Sn)(given, series.config, history);
    const repeated = (0,copies/* repeatsAmong */.RG)(commits, history);
    const fresh = repeated.size === 0 ? commits : commits.filter(commit => !repeated.has(commit));
    const { cancelled, outside } = cancelReverts(fresh, history);
    if (series.config.cancelReverts === false)
        cancelled.clear();
    for (const commit of repeated.keys())
        cancelled.set(commit, null);
    const revertBump = types.get('revert')?.bump ?? 'patch';
    let byHash;
    function titleCounts(merge, titleBump) {
        if (merge.hash === null || !isMerge(merge))
            return true;
        if (series.config.mergeTitles === false)
            return false;
        const known = (byHash ??= new Map(commits.map(commit => [commit.hash, commit])));
        const brought = graph.broughtBy(merge.hash).flatMap(hash => known.get(hash) ?? []);
        const unreverted = brought.filter(commit => !cancelled.has(commit) && !isMerge(commit));
        const isRepeat = unreverted.some(({ reverts }) => reverts !== null) && !(0,release_bump/* exceeds */.O)(titleBump, revertBump);
        return unreverted.length > 0 && !isRepeat && !brought.some(({ type }) => types.has(type ?? ''));
    }
    function withPrefixedTitle(commit) {
        const { pullTitle, source } = commit;
        if (pullTitle?.bump !== null || !(0,header/* typedBehindPrefix */.XO)(pullTitle.header, history.grammar))
            return commit;
        const { prefixed } = (0,release_commit/* releaseCommitOf */.q)({ ...source, parents: [], text: pullTitle.header }, history.grammar);
        return prefixed && titleCounts(commit, prefixed.bump) ? { ...commit, prefixed } : commit;
    }
    function count(commit) {
        const { bump, pullTitle, squashed, reverts, type } = commit;
        if (pullTitle?.bump && !(0,release_bump/* exceeds */.O)(bump, pullTitle.bump) && titleCounts(commit, pullTitle.bump))
            return { commit, bump: pullTitle.bump, by: 'pull-title' };
        if (squashed && series.config.squashLines && !(0,release_bump/* exceeds */.O)(bump, squashed.bump)) {
            const releaseAs = commit.releaseAs ?? squashed.releaseAs;
            return { commit: releaseAs ? { ...commit, releaseAs } : commit, bump: squashed.bump, by: 'squashed' };
        }
        const isUntypedRevert = reverts !== null && type === null && bump === 'none';
        return { commit: withPrefixedTitle(commit), bump: isUntypedRevert ? revertBump : bump, by: 'message' };
    }
    function countByRules(commit) {
        const counted = count(commit);
        const bump = (0,bump_rules/* ruledCommitBump */.A)(counted, rules, history);
        return bump === counted.bump ? counted : { ...counted, bump, isRuled: true };
    }
    const { has: isOfSeries, asSeen } = (0,ownership/* shareOf */.t)(series, commits, graph);
    const counted = commits
        .filter(commit => !cancelled.has(commit) && isOfSeries(commit))
        .map(asSeen)
        .map(rules.length === 0 ? count : countByRules)
        .map(each => withBodyHeaders(each, series.config, history));
    return {
        commits: given,
        history,
        counted,
        cancelled: new Map([...cancelled].filter(([commit]) => isOfSeries(commit))),
        outside: new Map([...outside].filter(([commit]) => isOfSeries(commit))),
        repeated: new Map([...repeated].filter(([commit]) => isOfSeries(commit))),
        bump: (0,release_bump/* highest */.B)(counted.map(({ bump }) => bump)),
    };
}
function withBodyHeaders(counted, config, history) {
    const squashed = bodyHeadersOf(counted.commit, config, history);
    return squashed && (0,release_bump/* exceeds */.O)(squashed.bump, counted.bump)
        ? { commit: { ...counted.commit, squashed }, bump: squashed.bump, by: 'squashed' }
        : counted;
}


/***/ }),

/***/ 6226:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  gb: function() { return /* binding */ bodyAsMarkdown; },
  Nk: function() { return /* binding */ bodyWithoutFooters; },
  Nb: function() { return /* binding */ breakingItem; },
  it: function() { return /* binding */ changeItem; }
});

// UNUSED EXPORTS: subjectOf

// EXTERNAL MODULE: ./src/util/regex.ts
var regex = __nccwpck_require__(7107);
// EXTERNAL MODULE: ./src/message/issue.ts
var issue = __nccwpck_require__(9720);
;// CONCATENATED MODULE: ./src/message/footers.ts


const TARGET = (0,regex/* anyOf */.EB)(/[\w./-]{0,200}[#!]\d+/, /https?:\/\/\S+/, issue/* ISSUE_KEY */.C);
const POINTER = (0,regex/* anyWord */.Ro)(String.raw `close[sd]? fix(?:e[sd])? resolve[sd]? refs? reverts related(?:\sto)? part\sof PR\sClose`);
const ONLY_POINTS = (0,regex/* regexWith */.Et)('i') `^(?:[-*] )?${POINTER}:? ${TARGET}(?:(?:,? and|,|;|\.)? (?:${POINTER}:? )?${TARGET})*\.?$`;
const ADDED = new RegExp(`^${(0,regex/* anyOf */.EB)(/Related work items: /, /See merge request \S*!\d+$/, /Merge in \S+ from \S+ to \S+$/, /Merge-request: /, /(?:Approved-by|Reviewed-on|Reviewed-by|Co-authored-by|Signed-off-by): /, /\(cherry[ -]picked from commit /, /Squashed commit of the following:$/, /\* commit '[0-9a-f]{40,64}':$/, /(?:# )?Conflicts:$/, /-{5,}$/, /\[(?:skip ci|ci skip)\]$/)}`);
const LONGEST_FOOTER = 1000;
function isFooter({ text, kind }) {
    if (kind !== 'text')
        return kind === 'trailer';
    const line = text.trim();
    return line.length < LONGEST_FOOTER && (ADDED.test(line) || ONLY_POINTS.test(line));
}

// EXTERNAL MODULE: ./src/message/lines.ts
var lines = __nccwpck_require__(5984);
// EXTERNAL MODULE: ./src/message/pull-number.ts
var pull_number = __nccwpck_require__(2676);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __nccwpck_require__(9997);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __nccwpck_require__(7656);
// EXTERNAL MODULE: ./src/render/markup.ts
var markup = __nccwpck_require__(5130);
;// CONCATENATED MODULE: ./src/render/changes.ts






const LONGEST_SUBJECT = 300;
const LONGEST_BODY = 10_000;
function advisoryLink(id) {
    if (id.startsWith('CVE'))
        return `[${id}](https://www.cve.org/CVERecord?id=${id})`;
    return id.startsWith('CWE')
        ? `[${id}](https://cwe.mitre.org/data/definitions/${id.slice('CWE-'.length)}.html)`
        : `[${id}](https://github.com/advisories/${id})`;
}
const subjectOf = ({ message }) => (0,pull_number/* withoutPullNumber */.tg)(message.subject);
function changeItem(change, forge) {
    const { hash, message, pullRequest, closes, advisories } = change;
    const links = [
        pullRequest && (0,markup/* link */.nf)(pullRequest.reference, forge?.pull(pullRequest.reference)),
        hash !== null && (0,markup/* link */.nf)((0,util_text/* shortHash */.BC)(hash), forge?.commit(hash)),
        ...advisories.slice(0, 10).map(advisoryLink),
    ].filter(Boolean);
    const closed = closes
        .slice(0, 10)
        .map(({ repository, number }) => repository ? (0,markup/* inline */.mG)(`${repository}#${number}`) : (0,markup/* link */.nf)(`#${number}`, forge?.issue(number)));
    const scope = message.scope === null ? '' : `**${(0,markup/* inline */.mG)(`${(0,util_text/* shorten */.ml)(message.scope, 60)}:`)}** `;
    const subject = (0,markup/* inline */.mG)((0,util_text/* shorten */.ml)(subjectOf(change), LONGEST_SUBJECT));
    const linked = links.length > 0 ? ` (${links.join(', ')})` : '';
    const closing = closed.length > 0 ? `, closes ${(0,values/* unique */.Am)(closed).join(', ')}` : '';
    return `- ${scope}${subject}${linked}${closing}`;
}
function blockOf(run) {
    const texts = run.map(({ text }) => text);
    if (run[0]?.kind === 'code') {
        const [opening = '', ...rest] = texts;
        const code = /^\s*(?:`{3,}|~{3,})\s*$/.test(rest.at(-1) ?? '') ? rest.slice(0, -1) : rest;
        return (0,markup/* codeBlock */.DV)(code.join('\n'), /(?:`|~)\s*([\w+-]{1,20})\s*$/.exec(opening)?.[1]);
    }
    if (texts.every(text => /^(?: {4}|\t)/.test(text)))
        return (0,markup/* codeBlock */.DV)(texts.map(text => text.replace(/^(?: {4}|\t)/, '')).join('\n'));
    const items = texts
        .map(text => text.trim())
        .join('\n')
        .split(/\n(?=[-*] |\d{1,3}\. )/);
    return items
        .map(item => {
        const [marker = ''] = /^(?:[-*]|\d{1,3}\.) /.exec(item) ?? [];
        return marker.replace('*', '-') + (0,markup/* inline */.mG)(item.slice(marker.length));
    })
        .join('\n');
}
function bodyAsMarkdown(text) {
    const runs = [[]];
    for (const line of (0,lines/* readBody */.x8)((0,util_text/* shorten */.ml)(text, LONGEST_BODY).split('\n'), false).lines) {
        const run = runs.at(-1) ?? [];
        if (line.kind === 'blank' || line.kind === 'comment')
            runs.push([]);
        else if (run.length > 0 && (run[0]?.kind === 'code') !== (line.kind === 'code'))
            runs.push([line]);
        else
            run.push(line);
    }
    return runs
        .filter(run => run.length > 0)
        .map(blockOf)
        .join('\n\n');
}
function bodyWithoutFooters({ message: { lines } }) {
    const footer = lines.findIndex(({ kind, text }) => kind === 'text' && text.startsWith('BREAKING'));
    return lines
        .slice(0, footer < 0 ? undefined : footer)
        .filter(line => line.kind !== 'pasted' && !isFooter(line))
        .map(({ text }) => text)
        .join('\n')
        .trim();
}
function migrationIn(note) {
    const texts = note.split('\n');
    const end = (0,lines/* readBody */.x8)(texts, false).lines.findIndex((line, at) => at > 0 && isFooter(line));
    return texts.slice(0, end < 0 ? undefined : end).join('\n');
}
function breakingItem(change, forge) {
    const notes = (0,values/* unique */.Am)(change.message.breakingNotes.map(note => migrationIn(note).trim()));
    const migration = bodyAsMarkdown(notes.join('\n\n').trim() || bodyWithoutFooters(change));
    return [changeItem(change, forge), ...(migration ? [(0,markup/* indent */.pZ)(migration)] : [])].join('\n\n');
}


/***/ }),

/***/ 1026:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   IN: function() { return /* binding */ cutText; },
/* harmony export */   os: function() { return /* binding */ fitJson; },
/* harmony export */   vY: function() { return /* binding */ fitText; }
/* harmony export */ });
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7656);

const OUTPUT_BYTES = 59_000;
const CUT_NOTE = '\n\n… (cut to fit an output)';
function cutText(text, maxBytes, note) {
    if (Buffer.byteLength(text) <= maxBytes)
        return text;
    const room = new Uint8Array(maxBytes - Buffer.byteLength(note));
    const start = text.slice(0, new TextEncoder().encodeInto(text, room).read);
    const lineEnd = start.lastIndexOf('\n');
    return (lineEnd > 0 ? start.slice(0, lineEnd).trimEnd() : start) + note;
}
const fitText = (text) => cutText(text, OUTPUT_BYTES, CUT_NOTE);
function fitJson(rows, { shapes, rank }) {
    const ranked = rows.map((row, at) => ({ row, at, rank: rank(row) })).sort((a, b) => a.rank - b.rank);
    const vital = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_0__/* .sum */ .cz)(ranked, each => Number(each.rank === 0));
    let kept = [];
    for (const [tried, shape] of shapes.entries()) {
        kept = [];
        let room = OUTPUT_BYTES - '[]'.length;
        for (const { row, at } of ranked) {
            const json = JSON.stringify(shape(row));
            room -= Buffer.byteLength(json) + ','.length;
            if (room < 0)
                break;
            kept.push({ at, json });
        }
        if (kept.length >= (tried === 0 ? rows.length : vital))
            break;
    }
    const ordered = kept.sort((a, b) => a.at - b.at);
    return `[${ordered.map(({ json }) => json).join(',')}]`;
}


/***/ }),

/***/ 5130:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   DV: function() { return /* binding */ codeBlock; },
/* harmony export */   fG: function() { return /* binding */ urlPart; },
/* harmony export */   mG: function() { return /* binding */ inline; },
/* harmony export */   nf: function() { return /* binding */ link; },
/* harmony export */   pZ: function() { return /* binding */ indent; },
/* harmony export */   wn: function() { return /* binding */ commitLink; }
/* harmony export */ });
/* unused harmony export escapeXml */
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9997);
/* harmony import */ var _util_unicode_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9351);
/* harmony import */ var _mask_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5494);



const isPadded = (code) => code.startsWith(' ') && code.endsWith(' ') && code.trim() !== '';
function splitSpans(line) {
    const runs = [...line.matchAll(/`+/g)];
    const closers = new Map();
    const nextOfLength = new Map();
    for (const [at, run] of [...runs.entries()].reverse()) {
        closers.set(at, nextOfLength.get(run[0].length) ?? -1);
        nextOfLength.set(run[0].length, at);
    }
    const pieces = [];
    let from = 0;
    for (const [at, opener] of runs.entries()) {
        const closer = runs[closers.get(at) ?? -1];
        if (opener.index < from || !closer)
            continue;
        const code = line.slice(opener.index + opener[0].length, closer.index);
        pieces.push({ text: line.slice(from, opener.index), isCode: false }, { text: isPadded(code) ? code.slice(1, -1) : code, isCode: true });
        from = closer.index + closer[0].length;
    }
    return [...pieces, { text: line.slice(from), isCode: false }];
}
const OUTER_UNDERSCORE = (0,_util_unicode_js__WEBPACK_IMPORTED_MODULE_1__/* .unicodeWith */ .Qv)('g') `(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])`;
function escapeText(text) {
    return OUTER_UNDERSCORE.replace(text.replace(/[\\`*[\]<>|~&$]/g, '\\$&'), '\\$&');
}
const MENTION = /((?<![A-Za-z0-9])@[A-Za-z0-9](?:[\w@/.-]*\w)?)/;
const ADDRESS = /(https?:\/\/[\w.:-]+[/?#](?:[\w.~:/?#@!$&*+,;=%-]{0,2000}[\w/=#$&+%@-])?)/;
function splitWords(text) {
    return text.split(ADDRESS).flatMap((part, at) => {
        if (at % 2 === 1)
            return [{ text: part, isCode: false, isAddress: true }];
        return part.split(MENTION).map((words, place) => ({ text: words, isCode: place % 2 === 1 }));
    });
}
function asMarkdown({ text, isCode, isAddress }) {
    if (isCode)
        return (0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .codeSpan */ .SS)(text);
    const escaped = escapeText(text);
    return isAddress && (escaped !== text || text.includes('@')) ? `<${text}>` : escaped;
}
function inline(text) {
    const pieces = splitSpans((0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)((0,_mask_js__WEBPACK_IMPORTED_MODULE_2__/* .mask */ .dK)(text))).flatMap(piece => piece.isCode ? [piece] : splitWords(piece.text));
    const merged = [];
    for (const piece of pieces.filter(({ text: part }) => part !== '')) {
        const last = merged.at(-1);
        if (last?.isCode && piece.isCode)
            last.text += piece.text;
        else
            merged.push(piece);
    }
    return merged
        .map(asMarkdown)
        .join('')
        .trimStart()
        .replace(/^[-+#=]/, '\\$&')
        .replace(/^(\d+)([.)])(?= |$)/, '$1\\$2');
}
function codeBlock(text, language = '') {
    const longest = (text.match(/`{3,}/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
    const fence = '`'.repeat(longest + 1);
    return [
        fence + language,
        ...(0,_mask_js__WEBPACK_IMPORTED_MODULE_2__/* .mask */ .dK)(text)
            .split('\n')
            .map(line => (0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(line.replaceAll('\t', '  '))),
        fence,
    ].join('\n');
}
function indent(text, by = '  ') {
    return text
        .split('\n')
        .map(line => (line === '' ? line : by + line))
        .join('\n');
}
function link(text, address) {
    return address ? `[${text}](${address})` : text;
}
function commitLink(hash, links) {
    return link((0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .BC)(hash), links?.commit(hash));
}
function urlPart(name) {
    return encodeURIComponent((0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)((0,_mask_js__WEBPACK_IMPORTED_MODULE_2__/* .mask */ .dK)(name)))
        .replace(/[()]/g, bracket => (bracket === '(' ? '%28' : '%29'))
        .replaceAll('%2F', '/');
}
function escapeXml(text) {
    return mask(text)
        .split('\n')
        .map(printable)
        .join('\n')
        .replace(/[&<>"'\n]/g, character => `&#${character.charCodeAt(0)};`);
}


/***/ }),

/***/ 5494:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   dK: function() { return /* binding */ mask; },
/* harmony export */   f4: function() { return /* binding */ maskReport; },
/* harmony export */   l: function() { return /* binding */ maskData; }
/* harmony export */ });
/* unused harmony export maskStream */
/* harmony import */ var _util_secrets_scan_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3976);

const TERMINAL_CODE = /(\u001b\[[\d;]*[A-Za-z])/;
const HASH = /^[\da-f]{40,64}$/;
function mask(text) {
    if (!text.includes('\u001b'))
        return (0,_util_secrets_scan_js__WEBPACK_IMPORTED_MODULE_0__/* .redact */ .E$)(text);
    const pieces = text.split(TERMINAL_CODE);
    const isCode = (at) => at % 2 === 1;
    const visible = (0,_util_secrets_scan_js__WEBPACK_IMPORTED_MODULE_0__/* .redact */ .E$)(pieces.filter((_, at) => !isCode(at)).join(''));
    let end = 0;
    return pieces
        .map((piece, at) => (isCode(at) ? piece : (0,_util_secrets_scan_js__WEBPACK_IMPORTED_MODULE_0__/* .redact */ .E$)(visible.slice(end, (end += piece.length)))))
        .join('');
}
function holdsSecret(value) {
    if (typeof value === 'string')
        return !HASH.test(value) && (0,_util_secrets_scan_js__WEBPACK_IMPORTED_MODULE_0__/* .findSecrets */ .dL)(value).length > 0;
    if (typeof value !== 'object' || value === null)
        return false;
    if (Array.isArray(value))
        return value.some(holdsSecret);
    for (const key in value)
        if (holdsSecret(key) || holdsSecret(value[key]))
            return true;
    return false;
}
function maskData(value) {
    if (!holdsSecret(value))
        return value;
    if (typeof value === 'string')
        return mask(value);
    if (Array.isArray(value))
        return value.map(maskData);
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [mask(key), maskData(item)]));
}
function maskReport(report) {
    const commits = report.commits.map(commit => {
        const fromDiff = { detected: commit.detected, findings: commit.findings };
        return holdsSecret(fromDiff) ? { ...commit, ...maskData(fromDiff) } : commit;
    });
    return { ...maskData({ ...report, commits: [] }), commits };
}
function maskStream(write) {
    let held = '';
    const release = (length) => {
        if (length > 0)
            write(mask(held.slice(0, length)));
        held = held.slice(length);
    };
    return {
        write(chunk) {
            held += chunk;
            if (!/[\r\n]/.test(chunk))
                return;
            const whole = Math.max(held.lastIndexOf('\n'), held.lastIndexOf('\r')) + 1;
            if (!opensPrivateKey(held.slice(0, whole)))
                release(whole);
        },
        end() {
            release(held.length);
        },
    };
}


/***/ }),

/***/ 4809:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   IE: function() { return /* binding */ renderNotes; },
/* harmony export */   jb: function() { return /* binding */ comparisonOf; }
/* harmony export */ });
/* unused harmony export entriesOf */
/* harmony import */ var _util_remote_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6696);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9997);
/* harmony import */ var _changes_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6226);
/* harmony import */ var _markup_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5130);
/* harmony import */ var _mask_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5494);





function renderSection({ title, isBreaking, changes }, forge) {
    const items = changes.map(change => (isBreaking ? _changes_js__WEBPACK_IMPORTED_MODULE_2__/* .breakingItem */ .Nb : _changes_js__WEBPACK_IMPORTED_MODULE_2__/* .changeItem */ .it)(change, forge));
    return `### ${(0,_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .inline */ .mG)(title)}\n\n${items.join(isBreaking ? '\n\n' : '\n')}`;
}
function comparisonOf({ tag, previous }, forge) {
    if (!forge || previous === null || tag === null)
        return null;
    const start = (0,_util_remote_js__WEBPACK_IMPORTED_MODULE_0__/* .isHash */ .jN)(previous) ? (0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .shortHash */ .BC)(previous) : previous;
    return (0,_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .link */ .nf)(`All changes since ${(0,_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .inline */ .mG)(start)}`, forge.compare((0,_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .urlPart */ .fG)(previous), (0,_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .urlPart */ .fG)(tag)));
}
function renderNotes(notes, forge) {
    if (notes === null)
        return '';
    const body = notes.sections.map(section => renderSection(section, forge)).join('\n\n');
    const blocks = [
        `## ${(0,_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .inline */ .mG)(notes.tag ?? 'Unreleased')}`,
        body ||
            (0,_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .inline */ .mG)(notes.reason
                ? `This release has no changes of its own. ${notes.reason}`
                : 'This release has no changes for users.'),
        comparisonOf(notes, forge),
    ];
    return (0,_mask_js__WEBPACK_IMPORTED_MODULE_4__/* .mask */ .dK)(`${blocks.filter(Boolean).join('\n\n')}\n`);
}
function entriesOf(notes) {
    return (notes?.sections ?? [])
        .flatMap(({ changes }) => changes)
        .map(change => ({
        type: change.type,
        scope: change.message.scope,
        subject: subjectOf(change),
        breaking: change.isBreaking,
        hash: change.hash,
        pull: change.pullRequest?.number ?? null,
        author: change.author,
    }));
}


/***/ }),

/***/ 3522:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Jr: function() { return /* binding */ isAllowed; },
/* harmony export */   RN: function() { return /* binding */ isSample; },
/* harmony export */   u4: function() { return /* binding */ addedLines; },
/* harmony export */   uo: function() { return /* binding */ capped; }
/* harmony export */ });
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7107);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9997);


const MOST_FINDINGS = 10;
function addedLines({ hunks }) {
    return hunks.flatMap(({ start, added }) => added.map((text, at) => ({ text, line: start + at })));
}
function isAllowed(line) {
    return line.includes('gitwise:allow');
}
function capped(problems, most = MOST_FINDINGS) {
    if (problems.length <= most)
        return problems;
    const rest = ` The commit has ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(problems.length - most, 'more finding')} of this kind.`;
    return problems
        .slice(0, most)
        .map((problem, at) => (at === most - 1 ? { ...problem, message: problem.message + rest } : problem));
}
const TEST_WORD = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .regex */ .yG) `(?:unit|int|integration)?test(?:s|ing|${(0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .anyWord */ .Ro)(`
  data res resources? files? fixtures? assets utils? suites? cases? certs? keys support helpers?`)})?`;
const SAMPLE_FOLDER = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .regexWith */ .Et)('i') `${(0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .inFolder */ ._z)(`
  examples? samples? demos? playgrounds? mocks? stubs benchmarks? templates?(?:-[^/]+)?
  goldens? cassettes recordings snapshots fuzz corpus t src/it`)}|(?:^|[/_.-])(?:${TEST_WORD}|fixtures?)(?:[_.-][^/]*)?/`;
function isSample({ kind, path }) {
    return kind === 'test' || SAMPLE_FOLDER.test(path);
}


/***/ }),

/***/ 8449:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Z: function() { return /* binding */ isDescription; }
/* harmony export */ });
/* harmony import */ var _message_pull_number_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2676);

function isDescription({ source, config, message }) {
    if (source === 'title')
        return true;
    if (source !== 'range' || config.lint === 'commits')
        return false;
    return (0,_message_pull_number_js__WEBPACK_IMPORTED_MODULE_0__/* .pullNumberOf */ .ez)(message.header) !== null || /^See merge request \S*!\d+$/m.test(message.text);
}


/***/ }),

/***/ 4275:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $: function() { return /* binding */ withCorrectedHeader; },
/* harmony export */   I: function() { return /* binding */ offered; }
/* harmony export */ });
/* harmony import */ var _message_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5900);
/* harmony import */ var _message_repair_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3430);
/* harmony import */ var _message_types_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3274);
/* harmony import */ var _release_bump_rules_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6575);




function guessesRelease(header, { message, config, source }) {
    if (source !== 'range')
        return false;
    const bumpOf = (each) => (0,_release_bump_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .ruledBump */ .b)(each, (0,_message_types_js__WEBPACK_IMPORTED_MODULE_2__/* .declaredBump */ .bw)(each, config.types), config.release.rules, each.text);
    const repaired = (0,_message_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .parseMessage */ .vY)(message.text.replace(message.header, () => header), config.grammar);
    return bumpOf(repaired) !== bumpOf(message) && !(0,_message_repair_js__WEBPACK_IMPORTED_MODULE_1__/* .bringsOutType */ .cN)(message.text, repaired.text, config);
}
function offered(fix, context) {
    return guessesRelease(fix, context) ? { fix, unsafe: true } : { fix };
}
function withCorrectedHeader(message, context) {
    const { header } = context.message;
    const safe = (0,_message_repair_js__WEBPACK_IMPORTED_MODULE_1__/* .repairHeader */ .lm)(header, context.config);
    const guessed = (0,_message_repair_js__WEBPACK_IMPORTED_MODULE_1__/* .repairHeader */ .lm)(header, context.config, context.detected);
    if (guessed !== safe)
        return { message, fix: guessed, unsafe: true };
    return safe === header ? { message } : { message, ...offered(safe, context) };
}


/***/ }),

/***/ 4174:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  A: function() { return /* binding */ ON_MESSAGE; },
  V: function() { return /* binding */ messageRules; }
});

// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __nccwpck_require__(9997);
// EXTERNAL MODULE: ./src/rules/rule.ts
var rule = __nccwpck_require__(281);
// EXTERNAL MODULE: ./src/analysis/diff/size.ts
var size = __nccwpck_require__(3895);
// EXTERNAL MODULE: ./src/util/glob.ts + 2 modules
var glob = __nccwpck_require__(471);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __nccwpck_require__(7656);
// EXTERNAL MODULE: ./src/util/unicode.ts
var unicode = __nccwpck_require__(9351);
;// CONCATENATED MODULE: ./src/analysis/diff/file-list.ts




const PUNCTUATION = (0,unicode/* unicodeWith */.Qv)('g') `[^\p{L}\p{N}]`;
const LABEL = /^[#* ]{0,8}(?:affected (?:files(?: ?\/ ?components)?|components)|files(?: changed)?)\**:\**(.*)$/i;
const BULLET = /^\s*[-*+•] +/;
const ONE_NAME = /^\s*\S+$/;
const REMARK = / [(–—-].*$|: .*$/;
const LOOKS_LIKE_PATH = /^(?=\S+$).*(?:\/|\.[a-z]\w{0,11}$)/;
const MOST_ENTRIES = 1000;
const LONGEST_LINE = 8000;
const LONGEST_NAME = 100;
const MOST_SUGGESTED = 12;
function entriesOn(line) {
    const text = line.slice(0, LONGEST_LINE).replace(/ \([^()]*\)|`/g, '');
    return (BULLET.test(text) ? text.replace(BULLET, '').replace(REMARK, '') : text)
        .split(/,| and | (?:->|→|=>) /)
        .map(entry => entry
        .trim()
        .replace(/^\.\/|(?<=\w)\.$/g, '')
        .replaceAll('\\', '/'))
        .flatMap(entry => entry.split(' ').every(word => LOOKS_LIKE_PATH.test(word)) ? entry.split(' ') : [entry])
        .filter(Boolean);
}
function findFileList(lines) {
    const from = lines.findIndex(({ kind, text }) => kind === 'text' && LABEL.test(text));
    if (from < 0)
        return null;
    const texts = [LABEL.exec(lines[from]?.text ?? '')?.[1] ?? ''];
    let to = from + 1;
    if (texts[0]?.trim() === '' && lines[to]?.kind === 'blank' && BULLET.test(lines[to + 1]?.text ?? ''))
        to++;
    for (const { kind, text } of lines.slice(to, to + MOST_ENTRIES)) {
        const goesOn = BULLET.test(text) || texts.at(-1)?.trimEnd().endsWith(',') || ONE_NAME.test(text);
        if (kind !== 'text' || !goesOn)
            break;
        texts.push(text);
        to++;
    }
    return { entries: (0,values/* unique */.Am)(texts.flatMap(entriesOn)).slice(0, MOST_ENTRIES), from, to };
}
const squeezed = (text) => PUNCTUATION.replace(text.toLowerCase(), '');
function matcherFor(entry) {
    if (entry.includes('*'))
        return (0,glob/* pathMatcher */.kZ)([`**/${entry.replace(/^\//, '')}`]);
    const whole = `/${entry.replace(/^\/|\/$/g, '')}/`;
    if (LOOKS_LIKE_PATH.test(entry))
        return path => `/${path}/`.includes(whole) || `/${path}`.includes(`${whole.slice(0, -1)}.`);
    const names = entry
        .slice(0, LONGEST_NAME)
        .split(' ')
        .map(squeezed)
        .filter(name => name.length > 1);
    const patterns = names.map(name => new RegExp(Array.from(name.replace(/(?<=...)s$/, '')).join('[-_./ ]?'), 'i'));
    return path => patterns.some(pattern => pattern.test(path));
}
function compareWithDiff(entries, change) {
    const covered = new Set();
    const unmatched = entries.filter(entry => {
        const matches = matcherFor(entry);
        const files = change.files.filter(({ path, oldPath }) => matches(path) || (oldPath !== null && matches(oldPath)));
        for (const file of files)
            covered.add(file);
        return files.length === 0;
    });
    const unchanged = unmatched.filter(entry => LOOKS_LIKE_PATH.test(entry));
    const unlisted = unchanged.length < unmatched.length ? [] : (0,size/* authoredFiles */.oc)(change).filter(file => !covered.has(file));
    return { unchanged, unlisted: unlisted.map(({ path }) => path) };
}
function namesFor(files) {
    let names = files.map(({ path }) => path);
    for (let depth = 3; depth > 0 && names.length > MOST_SUGGESTED; depth--)
        names = (0,values/* unique */.Am)(names.map(name => {
            const folders = name.split('/').slice(0, -1);
            return folders.length === 0 ? name : `${folders.slice(0, depth).join('/')}/`;
        }));
    return names;
}

;// CONCATENATED MODULE: ./src/rules/body/structure.ts




const structure_BULLET = /^\s*[-*+•] +\S/;
const MOST_SHOWN = 5;
const LONGEST_PATH = 300;
const shown = (names) => (0,util_text/* quotedList */.p4)(names, { most: MOST_SHOWN });
function listFault(list, label, change) {
    if (!list || list.entries.length === 0)
        return list ? `The \`${label}\` list is empty.` : `The body has no \`${label}\` list.`;
    if (!change)
        return null;
    const { unchanged, unlisted } = compareWithDiff(list.entries, change);
    const faults = [
        ...(unchanged.length > 0 ? [`names ${shown(unchanged)}, which the commit does not change`] : []),
        ...(unlisted.length > 0 ? [`leaves out ${shown(unlisted)}`] : []),
    ];
    return faults.length > 0 ? `The \`${label}\` list ${faults.join(', and ')}.` : null;
}
function listProblems(list, label, change) {
    const fault = listFault(list, label, change);
    if (fault === null)
        return [];
    const names = change
        ? namesFor((0,size/* authoredFiles */.oc)(change).length > 0 ? (0,size/* authoredFiles */.oc)(change) : change.files)
        : [];
    const line = `${label} ${names.join(', ')}`;
    const cure = names.length > 0
        ? `Write: ${(0,util_text/* quote */.hD)(line, (names.length + 1) * LONGEST_PATH)}`
        : 'Name there the files that the commit changes.';
    return (0,rule/* problem */.CC)(`${fault} ${cure}`);
}
function structureProblems({ message, tier, change, body }) {
    const list = findFileList(message.lines);
    if (tier !== 1)
        return listProblems(list, 'Files:', change);
    const hasBullets = message.lines.some(({ kind, text }, at) => kind === 'text' && structure_BULLET.test(text) && !(list && at >= list.from && at < list.to));
    return [
        ...(hasBullets
            ? []
            : (0,rule/* problem */.CC)('The body has no bullets. List what changed, each item on a line that starts with `- `.')),
        ...(body?.missing.includes('impact') && !body.unread
            ? (0,rule/* problem */.CC)('The body has no impact sentence. Say what users or callers will notice.')
            : []),
        ...listProblems(list, 'Affected files/components:', change),
    ];
}

;// CONCATENATED MODULE: ./src/rules/body/body-quality.ts



const PART_NAMES = {
    why: 'the reason',
    what: 'what changed',
    impact: 'the impact',
    migration: 'the way to migrate',
};
function lowScore({ score, missing, question }, min) {
    const lacks = missing.length > 0 ? ` Missing: ${(0,util_text/* listing */.RR)(missing.map(part => PART_NAMES[part]))}.` : '';
    const advice = question ?? 'Say more about why the change was made and what it affects.';
    return { message: `The body scores ${score} of 100, and ${min} passes.${lacks} ${advice}` };
}
const files = { 'src/mailer/outbox.ts': 40 };
const bodyQuality = (0,rule/* defineRule */.Km)({
    name: 'body-quality',
    reason: 'A diff shows what changed. Only the body can say why, and the larger the change, the more a reader needs it.',
    cure: 'Answer the question in the finding, in the body. Length, headings and a repeated subject earn nothing.',
    examples: {
        bad: { message: 'fix(mailer): stop sending receipts twice', files },
        good: {
            message: 'fix(mailer): stop sending receipts twice\n\nTwo workers could read the same outbox row before either had marked it\nas sent. A worker now claims the row first, so each receipt goes out once.',
            files,
        },
    },
    options: {
        min: rule/* option */.uK.number(60, 'the lowest score that passes'),
        structure: rule/* option */.uK.flag(false, "also ask for the tier's bullets, impact sentence and list of files"),
    },
    needs: ['diff', 'body'],
    lacks: 'reason',
    style: ({ structure }) => ({ structuredBody: structure }),
    check: (context, { min, structure }) => {
        const { body, change, message, level } = context;
        if (!body?.needed || (!change && !message.breaking && level !== 'error'))
            return [];
        return [
            ...(body.score < min ? [lowScore(body, min)] : []),
            ...(structure ? structureProblems(context) : []),
        ];
    },
});

// EXTERNAL MODULE: ./src/util/regex.ts
var regex = __nccwpck_require__(7107);
;// CONCATENATED MODULE: ./src/rules/body/breaking-explained.ts



const SAYS_NOTHING = (0,regex/* exactWord */.Wg)(String.raw `
  an? the this that these it its is are was be will may might has have there of in to for and as with some
  many several various lots? things? stuff everything break(?:s|ing)? broken? change[sd]? commit pr
  release version major big api behaviou?r existing code users (?:in)?compatib\w+ backwards? introduces?
  contains? updated? see above below title subject description details ticket issue docs changelog please
  note careful yes no not true none na todo tbd wip x+ describe here later nothing affect now different
  improve(?:d|ments?)? fix(?:e[sd])? misc cleanup tweaks? updates better minor`);
const ENOUGH_TO_TELL = 4000;
const WORD = (0,unicode/* unicodeWith */.Qv)('g') `[\p{L}\p{N}]{2,}`;
const wordsOf = (text) => WORD.match(text.slice(0, ENOUGH_TO_TELL).toLowerCase()) ?? [];
function saysSomething(text, alreadySaid = []) {
    return wordsOf(text.replace(/#\d+|https?:\/\/\S+/g, '')).some(word => !SAYS_NOTHING.test(word) && !alreadySaid.includes(word));
}
function ownText({ lines }) {
    return lines
        .filter(({ kind, text }) => kind === 'text' && !/^(?:#{1,6} |\s*[-*] \[[ x]\])/.test(text))
        .map(({ text }) => text)
        .join('\n');
}
const breakingExplained = (0,rule/* defineRule */.Km)({
    name: 'breaking-explained',
    reason: 'A breaking change releases a major version, and its footer is what users read before they upgrade.',
    cure: 'Add a `BREAKING CHANGE:` footer that says what stops working and what to do instead.',
    examples: {
        bad: 'feat(config)!: rename the port option',
        good: 'feat(config)!: rename the port option\n\nBREAKING CHANGE: `port` is no longer read. Rename it to `listenPort`.',
    },
    check: ({ message }) => {
        if (!message.breaking || message.fromBot)
            return [];
        const { breakingNotes: notes } = message;
        if (notes.length === 0)
            return saysSomething(ownText(message), wordsOf(message.header))
                ? []
                : 'The header marks a breaking change, but nothing explains it. Add a `BREAKING CHANGE:` footer that says what stops working and what to do instead.';
        if (notes.some(note => saysSomething(note)))
            return [];
        const fault = notes.every(note => note === '') ? 'is empty' : 'does not say what breaks';
        return `The \`BREAKING CHANGE:\` footer ${fault}. Say there what stops working and what to do instead. If nothing does, remove the footer: it releases a major version.`;
    },
});

// EXTERNAL MODULE: ./src/analysis/diff/kinds.ts
var kinds = __nccwpck_require__(9875);
// EXTERNAL MODULE: ./src/analysis/diff/logic.ts
var logic = __nccwpck_require__(8578);
// EXTERNAL MODULE: ./src/util/secrets/scan.ts + 2 modules
var scan = __nccwpck_require__(3976);
// EXTERNAL MODULE: ./src/rules/content/lines.ts
var content_lines = __nccwpck_require__(3522);
;// CONCATENATED MODULE: ./src/rules/content/secret.ts







function secretsIn(lines) {
    if (!lines.some(scan/* mayHoldSecret */.dV))
        return [];
    const text = lines.join('\n');
    let at = -1;
    let nextLine = 0;
    let exempt = false;
    return (0,scan/* findSecrets */.dL)(text).flatMap(({ kind, issued, start, end }) => {
        while (nextLine <= start) {
            const line = lines[++at] ?? '';
            nextLine += line.length + 1;
            exempt = (0,content_lines/* isAllowed */.Jr)(line) || (line.includes('-----BEGIN') && (0,content_lines/* isAllowed */.Jr)(lines[at - 1] ?? ''));
        }
        const bare = /[=:>]\s*$/.test(text.slice(Math.max(0, start - 50), start));
        return exempt ? [] : [{ kind, issued, bare, at, value: text.slice(start, end).replace(/\s/g, '') }];
    });
}
const removedSecrets = (0,values/* memoize */.Bj)(({ files }) => {
    const found = files.flatMap(({ hunks }) => hunks).flatMap(({ removed }) => secretsIn(removed));
    return new Set(found.map(({ value }) => value));
});
function isDoubtful(file, { kind, bare }) {
    if ((0,content_lines/* isSample */.RN)(file))
        return true;
    if (file.kind === 'generated')
        return (kind !== scan/* PRIVATE_KEY */.es || [file.path, file.path.replace(/^[^/]*\//, '')].map(kinds/* kindOfPath */.B).includes('test'));
    return (kind === scan/* ASSIGNED */.rj && (file.kind === 'docs' || file.kind === 'lockfile' || (bare && (0,logic/* isProgram */.Vd)(file.path))));
}
function advice({ source }, removal) {
    if (source === 'title')
        return 'Revoke it now: editing the text does not take it out of the edit history.';
    return source === 'range'
        ? 'Revoke it now: it stays in the history even if a later commit removes it.'
        : `${removal}, and revoke it if it has been shared.`;
}
function inChange(context, change) {
    const problems = [];
    for (const file of change.files)
        for (const { start, added } of file.hunks)
            for (const found of secretsIn(added)) {
                if ((!found.issued && isDoubtful(file, found)) || removedSecrets(change).has(found.value))
                    continue;
                const line = start + found.at;
                problems.push({
                    message: `Line ${line} of ${(0,util_text/* quote */.hD)(file.path)} has ${found.kind}. ${advice(context, 'Read it from the environment')} If it is not a secret, put \`gitwise:allow\` in a comment on that line.`,
                    file: file.path,
                    line,
                });
            }
    return problems;
}
const MADE_UP_TOKEN = ['npm', 'q7Rk2VbX9mLw4TzC8nHd3JfY6sPa1GeU5oKi'].join('_');
const secret = (0,rule/* defineRule */.Km)({
    name: 'secret',
    urgent: true,
    on: 'content',
    needs: ['diff'],
    reason: 'A token, password or private key in a commit or its message can be read by everyone who ever gets the history, also after a later commit has removed it. Keys that are meant to be public are spared. In tests and samples, only a token whose form shows its issuer counts.',
    cure: 'Revoke the secret, and read its successor from the environment or a secret store. A `gitwise:allow` comment exempts a line that only looks like one.',
    examples: {
        bad: { message: 'build: sign in to npm', files: { 'publish.sh': `export NPM_TOKEN=${MADE_UP_TOKEN}\n` } },
        good: {
            message: 'build: sign in to npm',
            files: { 'publish.sh': 'export NPM_TOKEN="$(pass show npm)"\n' },
        },
    },
    check(context) {
        const { commit, change } = context;
        const found = (0,scan/* mayHoldSecret */.dV)(commit.text) ? secretsIn(commit.text.split('\n')) : [];
        const inMessage = found.map(({ kind, at }) => ({
            message: `Line ${at + 1} of the message has ${kind}. ${advice(context, 'Take it out')}`,
        }));
        return (0,content_lines/* capped */.uo)([...inMessage, ...(change ? inChange(context, change) : [])]);
    },
});

// EXTERNAL MODULE: ./src/message/parse.ts
var parse = __nccwpck_require__(5900);
// EXTERNAL MODULE: ./src/message/repair.ts
var repair = __nccwpck_require__(3430);
// EXTERNAL MODULE: ./src/release/release-as.ts
var release_as = __nccwpck_require__(6637);
// EXTERNAL MODULE: ./src/util/version.ts
var version = __nccwpck_require__(6092);
;// CONCATENATED MODULE: ./src/rules/message/footers.ts








const ENDS_IN_MID_SENTENCE = (0,unicode/* unicode */.YT) `[\p{L},]$`;
const MARKDOWN_LEAD = /\s{0,9}(?:[-*+] |#{1,6} )?[*_[]{0,2}/;
const MISSPELT_TOKEN = /br[ea]{1,3}king(?:[ _-]{0,2}changes?)?/;
const SEPARATOR = /\s?[:：][*_]{0,2}|\s|$/;
const NEAR_MISS = (0,regex/* regexWith */.Et)('is') `^(${MARKDOWN_LEAD})(${MISSPELT_TOKEN})[*_\]]{0,2}(${SEPARATOR})(.*)$`;
const NO = (0,regex/* anyWord */.Ro)('none no nope n/?a nothing false');
const NOTHING = (0,regex/* regexWith */.Et)('i') `^\W{0,9}(?:${NO}\W{0,9}$|(?:none|no breaking)\b)|^\W*$|^- \[ \]`;
function isNearMiss({ text, kind }, at, lines) {
    const [, lead = '', token, separator = '', rest = ''] = (kind === 'text' || kind === 'trailer') && text.length > 6 ? (NEAR_MISS.exec(text) ?? []) : [];
    if (token === undefined)
        return false;
    const above = lines[at - 1];
    const isWhole = /change/i.test(token);
    const isCapitals = token === token.toUpperCase();
    const isLabel = separator.trim() !== '' || (isWhole && (isCapitals || (rest.trim() === '' && above?.kind !== 'text')));
    const goesOnFromAbove = lead === '' && /^b/.test(token) && above?.kind === 'text' && ENDS_IN_MID_SENTENCE.test(above.text);
    const below = lines.slice(at + 1, at + 20).find(line => line.kind !== 'blank' && line.kind !== 'comment');
    const said = rest.trim() || (below?.kind === 'text' && !below.text.startsWith('#') ? below.text : '');
    return isLabel && !goesOnFromAbove && !NOTHING.test(said) && (isWhole || isCapitals || lead === '');
}
function headerMiss(message, config) {
    if (message.type === null && !message.fits && (0,repair/* nearlyConventional */.av)(message.subject, config)?.marked)
        return 'The `!` is out of place';
    return /^\[?BREAKING(?:[ -]CHANGES?)?[:\]]|[[(]BREAKING(?: CHANGE)?[\])]/.test(message.subject)
        ? 'The header says BREAKING'
        : undefined;
}
const breakingFormat = (0,rule/* defineRule */.Km)({
    name: 'breaking-format',
    lacks: 'breaking-mark',
    reason: 'Only `!` and the exact footer release a major version. A near miss ships a breaking change as a minor or a patch.',
    cure: 'Start a line with `BREAKING CHANGE: ` in capitals, or put `!` before the colon of the header.',
    examples: {
        bad: 'feat: rename the export flags\n\nBreaking change: use --output for --out.',
        good: 'feat: rename the export flags\n\nBREAKING CHANGE: use --output for --out.',
    },
    check({ message, config }) {
        if (message.breaking) {
            const saysNone = !message.marked &&
                message.breakingNotes.every(note => note !== '' && note.length < 40 && NOTHING.test(note));
            if (!saysNone)
                return [];
            return 'A `BREAKING CHANGE:` line releases a major version even where it says that nothing breaks. Remove the line.';
        }
        const line = /br[ea]+king/i.test(message.text) && !message.fromDependencyBot
            ? message.lines.find(isNearMiss)
            : undefined;
        const fault = line ? `${(0,util_text/* quote */.hD)(line.text.trim(), 40)} is not the footer` : headerMiss(message, config);
        if (fault === undefined)
            return [];
        const fix = message.type === null && !message.fits
            ? (0,repair/* repairHeader */.lm)(message.header, config)
            : (0,parse/* formatHeader */.RX)({ ...message, marked: true }, config.grammar);
        const mark = message.emoji && !message.writtenType ? 'start the header with 💥' : 'put `!` before the colon';
        const cure = `Start a line with \`BREAKING CHANGE: \`, or ${mark}.`;
        return {
            message: `${fault}, so this will not release a major version. ${cure}`,
            ...(fix === message.header ? {} : { fix, unsafe: message.type !== null || message.fits }),
        };
    },
});
const releaseAs = (0,rule/* defineRule */.Km)({
    name: 'release-as',
    reason: 'A `Release-As` trailer that is not a version is passed over, and another version ships.',
    cure: 'Give all three numbers, as in `Release-As: 2.0.0`. For a prerelease, add the `prerelease` setting.',
    examples: { bad: 'chore: go stable\n\nRelease-As: 2.0', good: 'chore: go stable\n\nRelease-As: 2.0.0' },
    check({ message }) {
        const value = (0,release_as/* releaseAsValues */.K)(message).find(value => (0,version/* stableVersion */.G9)(value) === null);
        if (value === undefined)
            return [];
        return `${(0,util_text/* quote */.hD)(`Release-As: ${value}`)} is not a version, so it is passed over. Write three numbers, as in \`Release-As: 2.0.0\`.`;
    },
});

// EXTERNAL MODULE: ./src/message/header.ts + 1 modules
var message_header = __nccwpck_require__(2877);
// EXTERNAL MODULE: ./src/message/issue.ts
var message_issue = __nccwpck_require__(9720);
// EXTERNAL MODULE: ./src/message/own-pattern.ts
var own_pattern = __nccwpck_require__(7760);
// EXTERNAL MODULE: ./src/message/subject.ts
var message_subject = __nccwpck_require__(1791);
// EXTERNAL MODULE: ./src/rules/message/suggestion.ts
var suggestion = __nccwpck_require__(4275);
;// CONCATENATED MODULE: ./src/rules/message/header.ts









const FORM = '`type(scope): subject`';
const TIER_ONE_LENGTH = 50;
const SLIPS = [
    [/^\s/, 'The header starts with a space.'],
    [/^[^:]*：/, 'The colon after the type is a full-width one.'],
    [/^\w+ ?! ?\(/, 'The `!` stands before the scope, and belongs after it.'],
    [/^\w+\(\s*\)/, 'The brackets hold no scope.'],
    [/^\w+ \(/, 'A space stands between the type and the scope.'],
    [/^\w+(?:\([^()]*\))?!? +!?:/, 'A space stands before the colon.'],
    [/^\w+(?:\([^()]*\))?!?:\S/, 'The colon has no space after it.'],
];
function conventionalFault(header, config) {
    if (/^\w+(?:\([^()]*\))?!?:$/.test(header))
        return 'Nothing follows the colon. Say there what changed.';
    if (!(0,repair/* nearlyConventional */.av)(header, config))
        return `The header has no type. Write it as ${FORM}.`;
    return `${SLIPS.find(([pattern]) => pattern.test(header))?.[1] ?? 'The type is not followed by a colon and a space.'} Write it as ${FORM}.`;
}
function patternFault(pattern) {
    const outline = (0,own_pattern/* outlineOf */.W4)(pattern);
    const cure = outline ? `Write it as ${(0,util_text/* quote */.hD)(outline)}.` : `Make it match ${(0,util_text/* quote */.hD)(pattern.source, 200)}.`;
    return `The header does not have this project's form. ${cure}`;
}
function formatFault({ message, config }) {
    const { header, prefix, writtenType } = message;
    const { grammar } = config;
    if (header === '')
        return 'The message is empty. Write a header that says what changed.';
    if (header.includes('\r'))
        return 'The lines end in a lone carriage return, so git reads them as one. Save the message with LF or CRLF.';
    if (message.fits)
        return undefined;
    const behind = grammar.form === 'plain' ? null : (0,message_header/* typedBehindPrefix */.XO)(header, grammar);
    if (behind)
        return `${(0,util_text/* quote */.hD)(behind.prefix.trim())} stands before the header, so this releases nothing. Move it to the end, or allow it with \`header.prefix\`.`;
    if (grammar.pattern)
        return patternFault(grammar.pattern);
    switch (grammar.form) {
        case 'conventional':
            return conventionalFault(header.slice(prefix.length), config);
        case 'area':
            return 'The header names no area. Write it as `area: subject`, as in `net/http: close idle connections`.';
        case 'gitmoji':
            return 'Start the header with an emoji or its code, such as ✨ for a feature or `:bug:` for a fix, and then say what changed.';
        case 'plain':
            return message_issue/* ISSUE_KEY */.C.test(writtenType ?? '')
                ? `${(0,util_text/* quote */.hD)(writtenType ?? '')} is not a prefix that the config knows. Move it to the end, or allow it with \`header.prefix\`.`
                : `This history has no ${grammar.prefix === null ? 'prefixes' : 'types'}. Start the header with a ${(0,message_subject/* wantsCapital */.W2)(message, config) ? 'capitalised ' : ''}verb.`;
    }
}
const headerFormat = (0,rule/* defineRule */.Km)({
    name: 'header-format',
    part: 'header',
    lacks: 'type',
    reason: 'Versions and release notes are read from the header. One that does not parse releases nothing.',
    cure: `Write the header as ${FORM}. The scope is optional, and a \`!\` before the colon marks a breaking change. The presets \`plain\`, \`area\` and \`gitmoji\` and the key \`header\` ask for other forms.`,
    examples: { bad: 'Add a search box', good: 'feat(search): add a search box' },
    check(context) {
        const message = formatFault(context);
        return message && (0,suggestion/* withCorrectedHeader */.$)(message, context);
    },
});
function usualHeaderLength(preset, tier) {
    return preset !== 'tiered' ? 100 : tier === 1 ? TIER_ONE_LENGTH : 72;
}
const headerMaxLength = (0,rule/* defineRule */.Km)({
    name: 'header-max-length',
    part: 'header',
    reason: 'Logs and forges cut long headers. Length is counted in the characters that a reader sees.',
    cure: 'Shorten the header and move the detail into the body.',
    examples: {
        bad: 'fix(export): keep the column order of the source sheet when a saved report is opened again from the archive',
        good: 'fix(export): keep the column order of saved reports',
    },
    options: {
        max: rule/* option */.uK.number(null, `The limit. Unset: 100, or under \`tiered\` ${TIER_ONE_LENGTH} for tier 1 and 72 for the others.`),
    },
    style({ max }, preset) {
        const limit = (tier) => max ?? usualHeaderLength(preset, tier);
        return { headerLength: { 1: limit(1), 2: limit(2), 3: limit(3) } };
    },
    check({ message: { header }, suffix, tier, config }, { max }) {
        const limit = max ?? usualHeaderLength(config.preset, tier);
        const length = header.length + suffix.length <= limit ? 0 : (0,util_text/* visibleLength */.te)(header + suffix);
        if (length <= limit)
            return [];
        const counted = suffix ? ` with the ${(0,util_text/* quote */.hD)(suffix)} that a squash merge appends` : '';
        return `The header has ${length} characters${counted}, and the limit is ${limit}. Cut ${length - limit} or move them into the body.`;
    },
});
const autosquash = (0,rule/* defineRule */.Km)({
    name: 'autosquash',
    seesGenerated: true,
    draftLevel: 'notice',
    rebaseFlag: '--autosquash',
    reason: 'A `fixup!`, `squash!` or `amend!` commit is meant to be folded into another before it is merged.',
    cure: 'Run `git rebase --interactive --autosquash` from the start of the branch. On a draft pull request this is only a notice.',
    examples: { bad: 'fixup! feat: add coupons', good: 'feat: add coupons' },
    check({ message, source }) {
        if (message.generated !== 'autosquash' || (source !== 'range' && source !== 'title'))
            return [];
        return 'This commit is waiting to be folded into another. Run `git rebase --interactive --autosquash` before merging.';
    },
});
const WIP_OPENING = /wip(?![\w-])(?! (?:limits?|rules?|columns?)\b)|work in progress\b|do not merge\b|draft:/;
const WIP_MARK = (0,regex/* regexWith */.Et)('i') `^${WIP_OPENING}|[[(](?:wip|draft|do not merge)[\])]|[-,:] wip$`;
const wip = (0,rule/* defineRule */.Km)({
    name: 'wip',
    reason: 'A commit that calls itself unfinished should not reach the primary branch.',
    cure: 'Finish the work and reword the commit, or fold it into the one that finishes it.',
    examples: { bad: 'feat: WIP add coupons', good: 'feat: add coupons' },
    check: ({ message: { header, subject, emoji = '' } }) => (/🚧|:construction:/.test(emoji) ||
        WIP_MARK.test(header) ||
        WIP_MARK.test(subject) ||
        header.endsWith(' WIP')) &&
        'The header marks this as unfinished. Reword it once it is done, or fold it into the commit that finishes it.',
});

// EXTERNAL MODULE: ./src/message/wrap.ts
var wrap = __nccwpck_require__(2063);
// EXTERNAL MODULE: ./src/rules/description.ts
var description = __nccwpck_require__(8449);
;// CONCATENATED MODULE: ./src/rules/message/layout.ts




const bodyLeadingBlank = (0,rule/* defineRule */.Km)({
    name: 'body-leading-blank',
    repairable: true,
    style: ({ when }) => ({ blankLine: when !== 'never' }),
    reason: 'Git takes everything up to the first blank line as the subject.',
    cure: 'Put a blank line below the header.',
    examples: {
        bad: 'fix: round totals\nHalf cents upset the invoice.',
        good: 'fix: round totals\n\nHalf cents upset the invoice.',
    },
    check({ message }) {
        if (!message.lines[0]?.text.trim() || message.fromBot)
            return [];
        return 'The body starts right below the header. Put a blank line between them.';
    },
});
const bodyMaxLineLength = (0,rule/* defineRule */.Km)({
    name: 'body-max-line-length',
    reason: 'Git does not wrap a body when it shows it. Links, code, quotes, tables and trailers are spared.',
    cure: 'Wrap the text. `gitwise fix` does it for you.',
    examples: {
        bad: 'fix: round totals\n\nHalf cents made the invoice disagree with the cart whenever a discount was split across three or more lines.',
        good: 'fix: round totals\n\nHalf cents made the invoice disagree with the cart whenever a discount\nwas split across three or more lines.',
    },
    options: { max: rule/* option */.uK.number(100, 'The limit. Under `tiered` it is 72.') },
    repairable: true,
    style: ({ max }) => ({ bodyWidth: max }),
    check(context, { max }) {
        const { message } = context;
        const [first, ...others] = (0,description/* isDescription */.Z)(context)
            ? []
            : message.lines.filter(line => (0,wrap/* isOverlong */.z)(line, max));
        if (!first || message.fromBot)
            return [];
        const more = others.length > 0 ? `, and ${(0,util_text/* plural */.LS)(others.length, 'more line is', 'more lines are')} too long` : '';
        return `Line ${message.lines.indexOf(first) + 2} has ${(0,util_text/* visibleLength */.te)(first.text)} characters${more}. Wrap the body at ${max}, or run \`gitwise fix\`.`;
    },
});

// EXTERNAL MODULE: ./src/util/nearest.ts
var nearest = __nccwpck_require__(9318);
;// CONCATENATED MODULE: ./src/rules/message/prefix.ts





const typeEnum = (0,rule/* defineRule */.Km)({
    name: 'type-enum',
    part: 'type',
    style: ({ when }) => ({ allowedType: when !== 'never' }),
    reason: 'The type decides the version, so a misspelt one silently releases nothing.',
    cure: 'Use one of the allowed types, or add yours under `types` in the config.',
    examples: { bad: 'feature: add coupons', good: 'feat: add coupons' },
    check(context) {
        const { type, writtenType } = context.message;
        const { allowedTypes } = context.config;
        if (type === null || writtenType === null || allowedTypes.includes(type))
            return [];
        return (0,suggestion/* withCorrectedHeader */.$)(`${(0,util_text/* quote */.hD)(type)} is not an allowed type. Use ${(0,rule/* oneOf */.yL)(allowedTypes)}.`, context);
    },
});
const typeCase = (0,rule/* defineRule */.Km)({
    name: 'type-case',
    part: 'type',
    style: ({ when, value = 'lower' }) => ({
        lowerCaseType: when !== 'never' && /^\W*lower/.test(JSON.stringify(value)),
    }),
    reason: 'gitwise reads a type in any letter case, but many other tools do not.',
    cure: 'Write the type in lower case.',
    examples: { bad: 'Fix: round totals', good: 'fix: round totals' },
    check(context) {
        const { type, writtenType } = context.message;
        if (writtenType === null || writtenType === type)
            return [];
        return (0,suggestion/* withCorrectedHeader */.$)(`Write the type ${(0,util_text/* quote */.hD)(writtenType)} in lower case.`, context);
    },
});
const scopeEnum = (0,rule/* defineRule */.Km)({
    name: 'scope-enum',
    part: 'scope',
    impliedBy: 'scopes',
    reason: 'One name for each part of the project keeps the log and the release notes searchable.',
    cure: 'Use a scope from `scopes` in the config, or add yours there. The rule is an error once `scopes` is set.',
    examples: {
        bad: 'fix(basket): round totals',
        good: 'fix(cart): round totals',
        config: 'scopes: [cart, search]',
    },
    check(context) {
        const { scope } = context.message;
        const { scopes, grammar } = context.config;
        const isAllowed = (name) => scopes.has(name.normalize());
        if (scope === null || scopes.size === 0 || isAllowed(scope))
            return [];
        const parts = scope.split(',').flatMap(part => (isAllowed(part.trim()) ? [] : part.split(/[/\\]/)));
        const unknown = parts.map(part => part.trim()).find(part => !isAllowed(part));
        if (unknown === undefined)
            return [];
        const close = (0,nearest/* nearest */.p)(unknown, scopes.keys());
        const message = `${(0,util_text/* quote */.hD)(parts.length > 1 ? scope : unknown)} is not an allowed scope. Use ${(0,rule/* oneOf */.yL)(scopes.keys())}.`;
        if (close === undefined)
            return message;
        const { fix = context.message.header, unsafe } = (0,suggestion/* withCorrectedHeader */.$)(message, context);
        const guessed = (0,parse/* formatHeader */.RX)({ ...(0,parse/* parseHeader */.RW)(fix, grammar), scope: scope.replace(unknown, () => close) }, grammar);
        return [{ message, fix: guessed, ...(unsafe || guessed !== fix ? { unsafe: true } : {}) }];
    },
});
const scopeEmpty = (0,rule/* defineRule */.Km)({
    name: 'scope-empty',
    part: 'scope',
    reason: 'In a large project a header without a scope does not say where to look.',
    cure: 'Name the part that changed, in brackets after the type.',
    examples: { bad: 'fix: round totals', good: 'fix(cart): round totals' },
    check({ message: { type, scope }, config: { scopes, grammar } }) {
        const place = grammar.pattern
            ? 'into it'
            : `in brackets after the ${grammar.form === 'gitmoji' ? 'emoji' : 'type'}`;
        if (type === null || scope !== null)
            return [];
        return `The header has no scope. Put ${scopes.size > 0 ? (0,rule/* oneOf */.yL)(scopes.keys()) : 'the part that changed'} ${place}.`;
    },
});

// EXTERNAL MODULE: ./src/message/area.ts
var message_area = __nccwpck_require__(4510);
// EXTERNAL MODULE: ./src/message/pull-number.ts
var pull_number = __nccwpck_require__(2676);
// EXTERNAL MODULE: ./src/message/verbs.ts
var verbs = __nccwpck_require__(761);
;// CONCATENATED MODULE: ./src/rules/message/subject.ts








function subjectCheck(fault) {
    return context => {
        const { fits, subject, type } = context.message;
        const { form } = context.config.grammar;
        if (!fits || (form !== 'conventional' && /^Re(?:vert|apply) "/.test(subject)))
            return [];
        const message = fault(form === 'area' && !type ? subject.slice((0,message_area/* subareasOf */.Iz)(subject).length) : subject, context);
        return message && (0,suggestion/* withCorrectedHeader */.$)(message, context);
    };
}
const subjectCase = (0,rule/* defineRule */.Km)({
    name: 'subject-case',
    part: 'subject',
    options: {
        start: rule/* option */.uK.choice(['usual', 'lower', 'capital'], 'The first letter. `usual` is a capital under `plain` and after an emoji, and else lower case.'),
    },
    style: ({ when, start }) => ({
        subjectCase: when !== 'always',
        ...(start !== 'usual' && { capitalSubject: start === 'capital' }),
    }),
    reason: 'The subject goes on from the type, so it starts in lower case. Names and acronyms keep their capitals.',
    cure: 'Start the subject in lower case. Under `plain` and `gitmoji`, start it with a capital.',
    examples: { bad: 'fix: Round totals', good: 'fix: URL-encode file names' },
    check: subjectCheck((subject, { message, config }) => {
        const part = subject === message.header ? 'header' : 'subject';
        if ((0,message_subject/* wantsCapital */.W2)(message, config))
            return (0,message_subject/* startsInLowerCase */.AZ)(subject) && `Start the ${part} with a capital letter.`;
        const word = (0,message_subject/* capitalisedWord */.s6)(subject);
        return word && `Start the ${part} in lower case: ${(0,util_text/* quote */.hD)(word.toLowerCase())}, not ${(0,util_text/* quote */.hD)(word)}.`;
    }),
});
const subjectFullStop = (0,rule/* defineRule */.Km)({
    name: 'subject-full-stop',
    part: 'subject',
    style: ({ when }) => ({ noFullStop: when !== 'always' }),
    reason: 'A subject is a title, and tools append to it.',
    cure: 'Remove the full stop.',
    examples: { bad: 'fix: round totals.', good: 'fix: round totals' },
    check: subjectCheck(subject => (0,message_subject/* endsWithFullStop */.WR)(subject) && 'The subject ends with a full stop. Remove it.'),
});
const subjectImperative = (0,rule/* defineRule */.Km)({
    name: 'subject-imperative',
    part: 'subject',
    style: () => ({ imperative: true }),
    reason: "A subject says what applying the commit does, as git's own messages do.",
    cure: 'Use the plain form of the verb: "add", not "added", "adds" or "adding".',
    examples: { bad: 'feat: added coupons', good: 'feat: add coupons' },
    check: subjectCheck(subject => {
        const wrong = (0,verbs/* wrongMood */.B)(subject);
        return wrong && `Write the verb as a command: ${(0,util_text/* quote */.hD)(wrong.base)}, not ${(0,util_text/* quote */.hD)(wrong.word)}.`;
    }),
});
const EMPTY_VERB = (0,regex/* anyWord */.Ro)(`
  updat chang improv tweak adjust modif fix address edit add refactor clean work mak mad appl resolv`);
const EMPTY_WORD = (0,regex/* exactWord */.Wg)(`
  ${EMPTY_VERB}(?:e|es|ed|s|ing|y|ies|ied|ments?|ements?|ications?)? do did done stuff things? something everything code
  files? bugs? bugfix(?:es)? issues? problems? errors? misc miscellaneous cleanups? progress oops asdf foo tmp
  temp review comments feedback pr a an the some few more minor small little quick various several other
  another general new it this that and of on up again`);
const NAMES_SOMETHING = /^(?!.*\b(?:review|pr|address\w*)\b).*\b(?:comments|feedback)\b/;
function isVague(subject) {
    if (subject === '' || subject.length > 60)
        return false;
    const text = (0,pull_number/* withoutPullNumber */.tg)(subject).toLowerCase();
    return (text.split(/[\s.,!?&-]+/).every(word => word === '' || EMPTY_WORD.test(word)) &&
        !NAMES_SOMETHING.test(text));
}
const subjectVague = (0,rule/* defineRule */.Km)({
    name: 'subject-vague',
    part: 'subject',
    reason: 'A subject that would fit any commit tells the reader of a log nothing.',
    cure: 'Name what changed, or what now works.',
    examples: { bad: 'fix: fix some bugs', good: 'fix: round totals to whole cents' },
    check: ({ message: { subject } }) => isVague(subject) && `${(0,util_text/* quote */.hD)(subject)} would fit any commit. Name what changed, or what now works.`,
});

// EXTERNAL MODULE: ./src/message/bots.ts
var bots = __nccwpck_require__(8841);
// EXTERNAL MODULE: ./src/message/lines.ts
var lines = __nccwpck_require__(5984);
;// CONCATENATED MODULE: ./src/rules/policy/ai-attribution.ts






const TOOL = (0,regex/* anyOf */.EB)((0,regex/* anyWord */.Ro)(String.raw `chatgpt gpt-?\d openai codex aider windsurf codewhisperer tabnine openhands`), /claude[ -](?:code|opus|sonnet|haiku|ai|\d)|gemini[ -](?:cli|code|pro|flash|\d)/, /(?:github )?copilot|cursor(?: ?agent)?|devin[ -]ai|amazon q/, /(?:an? )?(?:ai|llm)(?: (?:assistant|agent|tool|model)|(?=\.?$))/);
const TOOL_ADDRESS = (0,regex/* regexWith */.Et)('i') `<${(0,regex/* anyOf */.EB)((0,regex/* anyWord */.Ro)('noreply@anthropic.com noreply@openai.com noreply@aider.chat cursoragent@cursor.com'), (0,regex/* regex */.yG) `(?:\d+\+)?(?:copilot|${bots/* CODING_AGENT */.nv}\[bot\])@users\.noreply\.github\.com`)}>`;
const CO_AUTHOR = new RegExp(String.raw `^co-authored-by: *(?:${TOOL})(?![a-z])`, 'i');
const TOOL_OR_NAME = String.raw `\[?(?:(?:${TOOL})(?![a-z])|(?:claude|gemini|devin)(?=$|[\].:(]| \(|\.$))`;
const OPENING = String.raw `[^\p{L}\d]{0,8}(?:this (?:commit|change|code|message) was )?`;
const MADE = (0,regex/* anyWord */.Ro)('generated created written made co-authored assisted');
const MADE_WITH = `${MADE} (?:with|by|using) (?:(?:the )?(?:help|assistance) (?:of|from) )?`;
const MORE_WORDS = String.raw `\S* \p{L}+ \p{L}+ \p{L}`;
const CREDIT = (0,unicode/* unicodeWith */.Qv)('i') `^${(0,regex/* anyOf */.EB)(`(?:assisted|generated|made)-(?:by|with): *${TOOL_OR_NAME}`, /ai-(?:assisted|generated|assistant|tool|model)(?:-by)?: *(?!no\b|none\b|false\b)\S/, `${OPENING}${MADE_WITH}${TOOL_OR_NAME}(?!${MORE_WORDS})`)}`;
function isAttribution(whole) {
    const line = whole.slice(0, 300).trim();
    return CREDIT.test(line) || CO_AUTHOR.test(line) || (/^[\w-]+-by:/i.test(line) && TOOL_ADDRESS.test(line));
}
const aiAttribution = (0,rule/* defineRule */.Km)({
    name: 'ai-attribution',
    options: {
        policy: rule/* option */.uK.choice(['forbid', 'require'], 'Whether a line that credits an AI tool is refused or demanded. Given in place of the level, it makes the rule an error'),
    },
    reason: 'Some teams keep the signatures of coding tools out of the history, and others want every use of one declared.',
    cure: 'Under `forbid`, delete the line. Under `require`, add a trailer such as `Assisted-by: TOOL`.',
    examples: {
        bad: 'fix: round totals once\n\nGenerated with GitHub Copilot',
        good: 'fix: round totals once',
    },
    check({ message }, { policy }) {
        const credit = (0,lines/* ownLines */.e$)(message).slice(1).find(isAttribution);
        if (policy === 'forbid')
            return credit
                ? `The line ${(0,util_text/* quote */.hD)(credit)} credits an AI tool, which this project does not do. Delete it.`
                : [];
        const isDeclared = credit !== undefined ||
            message.trailers.some(({ key }) => /^(?:assisted-by|generated-by|ai-)/i.test(key));
        if (isDeclared || message.fromBot)
            return [];
        return 'The message does not say which AI tool helped. Add a trailer such as `Assisted-by: TOOL`, or `Assisted-by: none`.';
    },
});

// EXTERNAL MODULE: ./src/util/pattern.ts
var util_pattern = __nccwpck_require__(666);
;// CONCATENATED MODULE: ./src/rules/policy/forbidden-pattern.ts




const forbiddenPattern = (0,rule/* defineRule */.Km)({
    name: 'forbidden-pattern',
    on: 'content',
    needs: ['diff'],
    options: {
        patterns: rule/* option */.uK.patterns([], 'Regular expressions that no line of a message and no added line may match'),
    },
    reason: 'Some text must stay out of the history: an internal host, the name of a customer, a note such as "do not merge".',
    cure: 'Remove the text. A `gitwise:allow` comment exempts a line of a file.',
    examples: {
        config: 'rules:\n  forbidden-pattern: { level: error, patterns: ["DO NOT MERGE"] }\n',
        bad: { message: 'fix: lower the fee', files: { 'src/fee.js': 'const fee = 0 // DO NOT MERGE\n' } },
        good: { message: 'fix: lower the fee', files: { 'src/fee.js': 'const fee = 2\n' } },
    },
    check({ message, change, config }, { patterns }) {
        if (patterns.length === 0)
            return [];
        const inMessage = message.text.split('\n');
        const configs = [config.file, ...config.layers.map(({ origin, extended }) => extended && origin)];
        const files = (change?.files ?? [])
            .filter(({ path, kind }) => !configs.includes(path) && kind !== 'lockfile' && kind !== 'generated')
            .map(file => ({ path: file.path, lines: (0,content_lines/* addedLines */.u4)(file) }));
        const matchesOf = (source) => {
            const pattern = new RegExp(source);
            const fault = `matches the forbidden pattern ${(0,util_text/* quote */.hD)(source)}. Remove that text.`;
            const at = inMessage.findIndex(line => pattern.test(line));
            return [
                ...(at < 0 ? [] : (0,rule/* problem */.CC)(`Line ${at + 1} of the message ${fault}`)),
                ...files.flatMap(({ path, lines }) => {
                    const found = lines.find(({ text }) => pattern.test(text) && !(0,content_lines/* isAllowed */.Jr)(text));
                    return found
                        ? [{ message: `Line ${found.line} of ${(0,util_text/* quote */.hD)(path)} ${fault}`, file: path, line: found.line }]
                        : [];
                }),
            ];
        };
        return (0,content_lines/* capped */.uo)(patterns.flatMap(source => (0,util_pattern/* withinPatternLimit */.j4)(source, () => matchesOf(source))));
    },
});

// EXTERNAL MODULE: ./src/message/references.ts
var references = __nccwpck_require__(9261);
;// CONCATENATED MODULE: ./src/rules/policy/security-reference.ts


const securityReference = (0,rule/* defineRule */.Km)({
    name: 'security-reference',
    reason: 'A CVE, GHSA or CWE identifier lets users and scanners match a security fix to the weakness that it closes.',
    cure: 'Name the advisory, or the class of weakness where there is none.',
    examples: {
        bad: 'security: escape names in the order list',
        good: 'security: escape names in the order list\n\nRefs: CWE-79',
    },
    check({ message: { type, scope, text } }) {
        const isSecurity = type === 'security' || (type === 'fix' && scope?.toLowerCase() === 'security');
        if (!isSecurity || (0,references/* advisories */.w)(text).length > 0)
            return [];
        return 'The security fix names no CVE, GHSA or CWE. Add its advisory or its class of weakness, as in `Refs: CWE-79`.';
    },
});

;// CONCATENATED MODULE: ./src/rules/policy/signed-off-by.ts


const SIGNATURE = /^[^<>]+<[^\s<>@]+@[^\s<>]+>$/;
const signedOffBy = (0,rule/* defineRule */.Km)({
    name: 'signed-off-by',
    rebaseFlag: '--signoff',
    style: ({ when }) => ({ signedOff: when !== 'never' }),
    reason: 'A project that uses the Developer Certificate of Origin needs each commit to be signed off.',
    cure: 'Commit with `git commit --signoff`. For earlier commits, use `git rebase --signoff`.',
    examples: {
        bad: 'fix: round totals once',
        good: 'fix: round totals once\n\nSigned-off-by: Developer <developer@example.com>',
    },
    check({ message, source }) {
        const signatures = message.trailers.filter(({ key }) => key.toLowerCase() === 'signed-off-by');
        if (signatures.some(({ value }) => SIGNATURE.test(value)))
            return [];
        if (source === 'title' || message.fromBot)
            return [];
        const fault = signatures[0]
            ? `The sign-off ${(0,util_text/* quote */.hD)(signatures[0].value)} needs a name and an address in angle brackets.`
            : 'The message has no `Signed-off-by:` trailer.';
        return `${fault} Add one with \`git commit --amend --signoff\`.`;
    },
});

;// CONCATENATED MODULE: ./src/rules/policy/ticket.ts





const NUMBER = /(?<!&)#\d+\b|\/issues\/\d/;
const ticket = (0,rule/* defineRule */.Km)({
    name: 'ticket',
    options: {
        pattern: rule/* option */.uK.pattern('', 'What a reference looks like, in place of `#12`, `SHOP-12` or a link to an issue'),
    },
    reason: 'A reference leads from a commit to the request and the discussion behind it. A branch that names an issue wants that issue referenced.',
    cure: 'Add a trailer such as `Refs: #12`.',
    examples: { bad: 'fix: round totals once', good: 'fix: round totals once\n\nRefs: #12' },
    check({ message, branch }, { pattern }) {
        if (message.fromBot)
            return [];
        const text = (0,lines/* ownLines */.e$)(message).join('\n');
        const issue = branch === null ? undefined : (0,message_issue/* issueOfBranch */.L)(branch);
        if (issue && !new RegExp(String.raw `${issue.replace(/^#/, '[#/-]')}(?!\d)`, 'i').test(text))
            return `The branch names the issue ${(0,util_text/* quote */.hD)(issue)}, but the message does not. Add ${(0,util_text/* quote */.hD)(`Refs: ${issue}`)} as its last line.`;
        if (pattern ? (0,util_pattern/* matchUserPattern */.zz)(pattern, text, 'm') : message_issue/* ISSUE_KEY */.C.test(text) || NUMBER.test(text))
            return [];
        const cure = pattern ? `Add one that matches ${(0,util_text/* quote */.hD)(pattern)}.` : 'Add a last line such as `Refs: #12`.';
        return `The message refers to no ticket. ${cure}`;
    },
});

;// CONCATENATED MODULE: ./src/rules/on-message.ts














const ON_MESSAGE = {
    message: [
        headerFormat,
        typeEnum,
        typeCase,
        scopeEnum,
        scopeEmpty,
        headerMaxLength,
        autosquash,
        wip,
        subjectCase,
        subjectFullStop,
        subjectImperative,
        subjectVague,
        bodyLeadingBlank,
        bodyMaxLineLength,
        breakingFormat,
        releaseAs,
    ],
    body: [bodyQuality, breakingExplained],
    content: [secret],
    policy: [securityReference, aiAttribution, ticket, forbiddenPattern, signedOffBy],
};
const messageRules = (0,rule/* rulesIn */.BZ)(ON_MESSAGE);


/***/ }),

/***/ 9243:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

// ESM COMPAT FLAG
__nccwpck_require__.r(__webpack_exports__);

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  ON_REPOSITORY: function() { return /* binding */ ON_REPOSITORY; }
});

// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __nccwpck_require__(9997);
// EXTERNAL MODULE: ./src/rules/rule.ts
var rule = __nccwpck_require__(281);
// EXTERNAL MODULE: ./src/rules/content/lines.ts
var content_lines = __nccwpck_require__(3522);
;// CONCATENATED MODULE: ./src/rules/content/conflict-marker.ts



const MARKER = /^(?:<{7}|>{7}|\|{7})(?: \S|$)/;
const FENCE = /^\s{0,12}(?:```|~~~)/;
const RECORDED = /(?:^|\/)(?:testdata|fixtures?|__fixtures__|__snapshots__)\/|\.(?:snap|patch|diff|rej)$/;
const isMarker = (line) => line.charCodeAt(0) === line.charCodeAt(6) && MARKER.test(line);
function firstMarker(file) {
    if (!file.hunks.some(({ added }) => added.some(isMarker)) || RECORDED.test(file.path))
        return [];
    const lines = (0,content_lines/* addedLines */.u4)(file);
    const markers = [];
    let fenced = false;
    for (const line of lines) {
        if (FENCE.test(line.text))
            fenced = !fenced;
        else if (isMarker(line.text) && !(fenced && file.kind === 'docs'))
            markers.push(line);
    }
    const isSure = markers.some(({ text }) => text.length > 7 || text[0] !== markers[0]?.text[0]);
    const [first] = markers;
    if (!first || !isSure || markers.some(({ text }) => (0,content_lines/* isAllowed */.Jr)(text)))
        return [];
    return [
        {
            message: `${(0,util_text/* quote */.hD)(file.path)} has a conflict marker at line ${first.line}. Finish resolving the conflict and remove the markers.`,
            file: file.path,
            line: first.line,
        },
    ];
}
const row = (mark) => mark.repeat(7);
const conflictMarker = (0,rule/* defineRule */.Km)({
    name: 'conflict-marker',
    urgent: true,
    on: 'content',
    needs: ['diff'],
    reason: 'A marker that git wrote during a merge or rebase means that the conflict was never resolved.',
    cure: 'Keep the right side of the conflict, delete the markers and amend the commit.',
    examples: {
        bad: {
            message: 'fix: wait longer for the bank',
            files: {
                'src/bank.js': `${row('<')} HEAD\nconst wait = 20\n${row('=')}\nconst wait = 30\n${row('>')} main\n`,
            },
        },
        good: { message: 'fix: wait longer for the bank', files: { 'src/bank.js': 'const wait = 30\n' } },
    },
    check: ({ change }) => (0,content_lines/* capped */.uo)(change?.files.flatMap(firstMarker) ?? []),
});

// EXTERNAL MODULE: ./src/languages/code.ts
var languages_code = __nccwpck_require__(4182);
// EXTERNAL MODULE: ./src/analysis/diff/logic.ts
var logic = __nccwpck_require__(8578);
// EXTERNAL MODULE: ./src/languages/registry.ts + 6 modules
var registry = __nccwpck_require__(7285);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __nccwpck_require__(7656);
// EXTERNAL MODULE: ./src/util/regex.ts
var regex = __nccwpck_require__(7107);
;// CONCATENATED MODULE: ./src/rules/content/debug-code.ts








const CANDIDATE = new RegExp((0,regex/* anyWord */.Ro)(String.raw `
    ebug [bB]reakpoint pdb set_trace pry irb dbg dump dd\( .only \bfit\b \bfdescribe\b
    [pP]rint [cC]onsole. puts spew`));
const LINTER_TEST = /^\w*[tT]ester\.run\(/;
const JAVASCRIPT = /\.[cm]?[jt]sx?$/;
const JAVASCRIPT_CANDIDATE = /debugger|console\./;
const LONGEST_LINE = 300;
const STATEMENTS = [
    [/^(?:[cm]?[jt]sx?|vue|svelte|astro|html)$/, /(?<=^\s*|[;{)] ?)debugger(?=;|\s*\}|\s*$)/],
    [/^py$/, /(?<=^\s*|[;:] ?)(?:breakpoint\(\)|(?:i?pdb|pudb)\.set_trace\(\))/],
    [/^(?:rb|erb|rake)$/, /\bbinding\.(?:pry|irb|break)\b|(?<=^\s*)(?:byebug|debugger)(?=$| if )/],
    [/^rs$/, /\bdbg!/],
    [/^php$/, /(?<=^\s*|[;{] ?|<\?php )(?:var_dump|dd|xdebug_break)(?=\()/],
    [/^go$/, /\bruntime\.Breakpoint\(\)|\bspew\.Dump\b/],
    [/^cs$/, /\bDebugger\.(?:Break|Launch)\(\)/],
    [/^exs?$/, /\bIEx\.pry\b|(?<=^\s*|\|> )dbg(?=\(|$)/],
];
const TEST_FUNCTION = (0,regex/* anyWord */.Ro)('describe it test context suite');
const FOCUSED_TEST = (0,regex/* regex */.yG) `(?<=^\s*)(?:${TEST_FUNCTION}(?:\.\w+)?\.only(?=[(.])|f(?:it|describe)(?=\(""| ""))`;
const PRINT = (0,regex/* anyWord */.Ro)(`
  console.log console.debug print printf println!? puts fmt.Println fmt.Printf System.out.println
  System.err.println Console.WriteLine`);
const debug_code_MARKER = /[-=>*#! ]{0,10}(?:(?:got |in )?here ?\d*!*|xxx+|asdf\w*|wtf\??|aaa+)(?:[:,]? ?(?:\\n)?["'`]|:)/;
const DEBUG_LABEL = /(?:>>>+ ?)?debug(?: \w+)?[:"'`]/;
const MARKER_PRINT = (0,regex/* regexWith */.Et)('i') `^\s*(${PRINT})[( ]f?["'\`](?:${debug_code_MARKER}|${DEBUG_LABEL})`;
const DUMP = /^\s*(console\.log|print)\((?:["'](\w+):? ?["'], \2|f["']\{\w+=\}["'])\);?$/;
const removedLines = (0,values/* memoize */.Bj)(({ files }) => new Set(files.flatMap(({ hunks }) => hunks.flatMap(({ removed }) => removed.map(line => line.trim())))));
function leftoverIn(code, file) {
    const { path, kind } = file;
    const extension = (0,registry/* extensionOf */.je)(path);
    const [, statement] = STATEMENTS.find(([extensions]) => extensions.test(extension)) ?? [];
    const bare = (0,languages_code/* withoutStrings */.jg)(code);
    return (statement?.exec(bare)?.[0] ??
        (kind === 'test' ? FOCUSED_TEST.exec(bare)?.[0] : undefined) ??
        (MARKER_PRINT.exec(code) ?? ((0,logic/* isProduct */.gD)(file) ? DUMP.exec(code) : null))?.[1]);
}
function leftovers(file, change) {
    if ((file.kind !== 'source' && file.kind !== 'test') ||
        /fixtures?_*\/|testdata\/|\.(?:snap|mdx?)$/.test(file.path))
        return [];
    const candidate = file.kind === 'source' && JAVASCRIPT.test(file.path) ? JAVASCRIPT_CANDIDATE : CANDIDATE;
    const isCandidate = (line) => line.length <= LONGEST_LINE && candidate.test(line);
    const hunks = file.hunks.filter(({ heading, added }) => added.some(isCandidate) && !LINTER_TEST.test(heading));
    return hunks.flatMap(({ start, added }) => {
        let inTemplate = /^\s*`[,;)]/.test(added.find(line => line.includes('`')) ?? '');
        return (0,languages_code/* withoutComments */.fx)(file.path, added).flatMap((code, at) => {
            const line = added[at] ?? '';
            const leftover = !inTemplate && isCandidate(code) ? leftoverIn(code, file) : undefined;
            if ((0,languages_code/* withoutStrings */.jg)(code).includes('`'))
                inTemplate = !inTemplate;
            const isMeant = (0,content_lines/* isAllowed */.Jr)(line) || /eslint-disable|noqa|rubocop:disable/.test(line + (added[at - 1] ?? ''));
            if (!leftover || isMeant || removedLines(change).has(line.trim()))
                return [];
            const message = `${(0,util_text/* quote */.hD)(leftover)} at line ${start + at} of ${(0,util_text/* quote */.hD)(file.path)} looks left over from debugging. Remove it, or put \`gitwise:allow\` in a comment on that line.`;
            return [{ message, file: file.path, line: start + at }];
        });
    });
}
const debugCode = (0,rule/* defineRule */.Km)({
    name: 'debug-code',
    on: 'content',
    needs: ['diff'],
    reason: 'A breakpoint stops the program for its users, and a focused test switches off all the others.',
    cure: 'Remove the statement. A `gitwise:allow` comment exempts a line that is meant to stay.',
    examples: {
        bad: {
            message: 'fix: count quantities',
            files: { 'src/total.js': 'debugger\nconst total = price * count\n' },
        },
        good: { message: 'fix: count quantities', files: { 'src/total.js': 'const total = price * count\n' } },
    },
    check: ({ change }) => (0,content_lines/* capped */.uo)(change?.files.flatMap(file => leftovers(file, change)) ?? [], 5),
});

// EXTERNAL MODULE: ./src/util/limits.ts
var limits = __nccwpck_require__(6566);
;// CONCATENATED MODULE: ./src/rules/content/large-file.ts





function readable(bytes) {
    if (bytes < limits/* KIB */.nH)
        return (0,util_text/* plural */.LS)(bytes, 'byte');
    return bytes < limits/* MIB */.D6 ? `${Number((bytes / limits/* KIB */.nH).toFixed(1))} kB` : `${Number((bytes / limits/* MIB */.D6).toFixed(1))} MB`;
}
function sizeOf({ bytes, status, hunks }) {
    return bytes ?? (status === 'added' ? (0,values/* sum */.cz)(hunks, ({ added }) => (0,values/* sum */.cz)(added, line => line.length + 1)) : 0);
}
const belongsInGit = ({ kind, path }) => kind === 'lockfile' || path.startsWith('.yarn/releases/');
const largeFile = (0,rule/* defineRule */.Km)({
    name: 'large-file',
    on: 'content',
    needs: ['diff'],
    options: { max: rule/* option */.uK.number(limits/* MIB */.D6, 'The largest size that passes, in bytes') },
    reason: 'Every clone downloads a large file for good, even after it has been deleted.',
    cure: 'Keep the file in Git LFS, a release or other storage, and take it out of the commit.',
    examples: {
        config: 'rules:\n  large-file: { max: 10240 }\n',
        bad: { message: 'chore: add sample orders', files: { 'data/orders.csv': 1000 } },
        good: { message: 'chore: add sample orders', files: { 'data/orders.csv': 20 } },
    },
    check: ({ change }, { max }) => (0,content_lines/* capped */.uo)((change?.files ?? [])
        .filter(file => sizeOf(file) > max && (file.oldBytes ?? 0) <= max && !belongsInGit(file))
        .map(file => ({
        message: `${(0,util_text/* quote */.hD)(file.path)} is ${readable(sizeOf(file))}, over the limit of ${readable(max)}. Keep it in Git LFS or outside the repository, or list it under \`ignore.paths\`.`,
        file: file.path,
        line: 1,
    }))),
});

// EXTERNAL MODULE: ./src/util/paths.ts
var util_paths = __nccwpck_require__(4964);
// EXTERNAL MODULE: ./src/util/secrets/randomness.ts
var randomness = __nccwpck_require__(7440);
// EXTERNAL MODULE: ./src/util/secrets/scan.ts + 2 modules
var scan = __nccwpck_require__(3976);
;// CONCATENATED MODULE: ./src/rules/content/sensitive-file.ts







const SETTING = /^\s*(?:export )?["']?([\w./:@-]{1,200})["']? ?[=:] ?["']?([^\s"']*)/;
const SECRET_NAME = /(?:secret|token|pass(?:word|wd)?|pwd|key|_auth|credentials?)(?:_base)?$/i;
const PUBLIC_NAME = /public|publishable|^(?:VITE|REACT_APP)_/i;
const STAND_IN = (0,regex/* anyWord */.Ro)('true false null none todo secret password postgres root admin');
const NO_VALUE = (0,regex/* regexWith */.Et)('i') `^(?:${STAND_IN}|(?:[$<{%[]|dev|local|encrypted).*|.{0,5})$`;
function setsSecret(line) {
    const [, name = '', value = ''] = SETTING.exec(line) ?? [];
    if (PUBLIC_NAME.test(name))
        return false;
    return ((SECRET_NAME.test(name) && !NO_VALUE.test(value) && !(0,randomness/* isPlaceholder */.w)(value)) || (0,scan/* findSecrets */.dL)(line).length > 0);
}
const hasPrivateKey = (line) => line.includes('PRIVATE KEY') || line.startsWith('PuTTY-User-Key');
const CREDENTIALS = 'a file of credentials';
const SENSITIVE = [
    ['a private SSH key', /(?:^|\/)id_(?:rsa|dsa|ecdsa|ed25519)(?:_sk)?$|(?:^|\/)ssh_host_\w+_key$/],
    ['a private key', /\.(?:pem|key|p8|ppk|asc)$/i, hasPrivateKey],
    ['a key store', /(?<!debug|truststore|cacerts)\.(?:p12|pfx|jks|keystore|kdbx)$/i],
    [
        CREDENTIALS,
        (0,regex/* fileNamed */.ch)('.git-credentials .pgpass .htpasswd .aws/credentials .vault-token config/master.key'),
    ],
    [CREDENTIALS, /(?:^|\/)[._]netrc$/, line => /\bpassword [^$<\s]/.test(line)],
    [
        CREDENTIALS,
        /(?:^|\/)(?:\.kube\/config|kubeconfig|\.docker\/config\.json)$/,
        line => /(?:key-data|token|"auth"): \S{16}/.test(line),
    ],
    [
        CREDENTIALS,
        (0,regex/* fileNamed */.ch)(String.raw `
      .npmrc .pypirc credentials (?:credentials|secrets).(?:json|toml|ya?ml)
      (?:client_secret|service[-_]?account)[\w.-]{0,200}.json`, 'i'),
        line => hasPrivateKey(line) || setsSecret(line),
    ],
    ['Terraform state, which holds secrets in the clear', /\.tfstate(?:\.backup)?$/],
    ['an environment file with a secret in it', /(?:\.env|\.envrc|(?:^|\/)\.env\.[\w.-]{1,40})$/, setsSecret],
];
const TEMPLATE_WORD = (0,regex/* anyWord */.Ro)('example sample template tpl dist defaults? schema test testing ci vault enc');
const TEMPLATE_NAME = (0,regex/* regexWith */.Et)('i') `[._-]${TEMPLATE_WORD}\b|^(?:example|sample|test)\.`;
let anyName;
function hasSensitiveName(path) {
    anyName ??= new RegExp(SENSITIVE.map(([, { source }]) => source).join('|'), 'i');
    return anyName.test(path);
}
function judge(file) {
    const { path, status } = file;
    if (status === 'deleted' || !hasSensitiveName(path))
        return [];
    if ((0,content_lines/* isSample */.RN)(file) || TEMPLATE_NAME.test((0,util_paths/* nameOf */.Vb)(path)) || file.mode === '120000')
        return [];
    const lines = (0,content_lines/* addedLines */.u4)(file);
    if (lines.some(({ text }) => (0,content_lines/* isAllowed */.Jr)(text) && /^\s*[#;]/.test(text)))
        return [];
    const isNew = status === 'added' || (file.oldPath !== null && !hasSensitiveName(file.oldPath));
    for (const [what, name, bearsOut] of SENSITIVE) {
        if (!name.test(path))
            continue;
        const telling = bearsOut && lines.find(({ text }) => !(0,content_lines/* isAllowed */.Jr)(text) && bearsOut(text));
        if (bearsOut ? !telling : !isNew)
            continue;
        const message = `${(0,util_text/* quote */.hD)(path)} is ${what}. Take it out of the commit with \`git rm --cached\`, list it in \`.gitignore\` and, if it has been shared, replace the secrets in it.`;
        return [{ message, file: path, line: telling?.line ?? 1 }];
    }
    return [];
}
const sensitiveFile = (0,rule/* defineRule */.Km)({
    name: 'sensitive-file',
    urgent: true,
    on: 'content',
    needs: ['diff'],
    reason: 'Private keys, key stores and environment files with passwords belong to one machine, not to the history.',
    cure: 'Take the file out of the commit, list it in `.gitignore` and commit a template such as `.env.example`. List a file that is meant to be there under `ignore.paths`.',
    examples: {
        bad: { message: 'chore: add settings', files: { '.env': 'DATABASE_PASSWORD=blue-heron-42\n' } },
        good: { message: 'chore: add settings', files: { '.env.example': 'DATABASE_PASSWORD=\n' } },
    },
    check: ({ change }) => (0,content_lines/* capped */.uo)(change?.files.flatMap(judge) ?? []),
});

// EXTERNAL MODULE: ./src/message/pull-number.ts
var pull_number = __nccwpck_require__(2676);
// EXTERNAL MODULE: ./src/message/verbs.ts
var verbs = __nccwpck_require__(761);
// EXTERNAL MODULE: ./src/analysis/body-score/prose.ts + 1 modules
var prose = __nccwpck_require__(3632);
// EXTERNAL MODULE: ./src/analysis/diff/size.ts
var size = __nccwpck_require__(3895);
;// CONCATENATED MODULE: ./src/analysis/claims/diff-text.ts



const MOST_READ = 256 * limits/* KIB */.nH;
const pathsText = (0,values/* memoize */.Bj)(({ files }) => files
    .map(({ path, oldPath }) => (oldPath ? `${path}\n${oldPath}` : path))
    .join('\n')
    .toLowerCase());
function linesOf(files) {
    let text = '';
    for (const { hunks, cut } of files) {
        if (cut)
            return null;
        for (const { heading, added, removed } of hunks) {
            text += `${heading}\n${added.join('\n')}\n${removed.join('\n')}\n`;
            if (text.length > MOST_READ)
                return null;
        }
    }
    return text.toLowerCase();
}
const linesText = (0,values/* memoize */.Bj)(({ files }) => linesOf(files.some(size/* isAuthored */.jI) ? files.filter(size/* isAuthored */.jI) : files));
const CODE_NAME = /[a-z\d][A-Z][a-z]|[A-Za-z\d]_[A-Za-z]|\w\(\)|^--[a-z]/;
function hasName(text, name) {
    if (text.includes(name.toLowerCase()))
        return true;
    const words = name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z\d]+/g) ?? [];
    return words.length > 1 && ['', '_', '-'].some(joint => text.includes(words.join(joint).toLowerCase()));
}

;// CONCATENATED MODULE: ./src/analysis/claims/objects.ts


const CREATES = (0,regex/* exactWord */.Wg)('add create introduce implement write include extract define');
const EDITS = (0,regex/* exactWord */.Wg)('update modify edit change extend expand improve rewrite refactor adjust');
const REMOVES = (0,regex/* exactWord */.Wg)('remove delete drop rename');
const DESCRIBES = (0,regex/* exactWord */.Wg)('document describe explain mention');
const PREPOSITION = (0,regex/* anyWord */.Ro)(`
  for to in into of on from with that which so as by at when because around about under`);
const MODIFIERS = (0,regex/* regex */.yG) `(?:(?!(?:${PREPOSITION}|no|not) )[\w/-]+ ){0,4}?`;
const ENDS = (0,regex/* regex */.yG) `(?=[.:!,]?$| \(| (?:${PREPOSITION}|[a-z]+ing|accordingly|too)\b)`;
const TESTS = /tests?(?: cases?| coverage| suites?)?/;
const DOCS = /docs|documentation|readme|changelog/;
const TESTS_OR_DOCS = (0,regex/* regexWith */.Et)('i') `^${MODIFIERS}(?:(${TESTS})|(${DOCS})(?: entry| section| page)?)${ENDS}`;
const WITH_TESTS = (0,regex/* regexWith */.Et)('i') ` (?:with|by) ${MODIFIERS}(${TESTS})${ENDS}`;
const PATH = /`?((?:[\w.@-]{1,80}\/){0,12}[\w-][\w.-]{0,80}\.[a-z]{1,5})`?(?![\w/(-]|\.\w)/;
const FILE = (0,regex/* regex */.yG) `^(?:(?:the|a|new|file|unused|old) )*${PATH}(?: file| module)?${ENDS}`;
const PLACE = (0,regex/* regexWith */.Et)('i') `^(?:(?!${PREPOSITION} )\S+ ){0,5}(?:in|to) (?:the )?(?:${PATH}|(${DOCS}))[.:]?$`;
const DEFINITION = (0,regex/* anyWord */.Ro)('helper function method class type struct interface hook constant option flag');
const BEFORE_NAME = (0,regex/* regex */.yG) `(?:(?:the|an?|new|small|shared|unused|old|private|public|called|named|${DEFINITION}) )*`;
const IDENTIFIER = /(?:--)?[A-Za-z_][\w.:#-]{0,80}\w(?:\([^()]{0,80}\))?/;
const NAME = (0,regex/* regex */.yG) `^${BEFORE_NAME}(\x60?)(${IDENTIFIER})\1(?:( ${DEFINITION}\b)|${ENDS})`;
function nameIn(rest) {
    const [, quoted, name = '', noun] = NAME.exec(rest) ?? [];
    return quoted || (CODE_NAME.test(name) && (noun || /[(_]|^[a-z-]/.test(name))) ? name : undefined;
}
function workIn(verb, rest) {
    const [creates, edits, removes] = [CREATES.test(verb), EDITS.test(verb), REMOVES.test(verb)];
    const changes = creates || edits || removes;
    const [, tests, docs] = (changes && TESTS_OR_DOCS.exec(rest)) || [];
    const file = changes ? FILE.exec(rest)?.[1] : undefined;
    const name = (creates || removes) && !file ? nameIn(rest) : undefined;
    const [, inFile, inDocs] = ((changes || DESCRIBES.test(verb)) && PLACE.exec(rest)) || [];
    const found = [
        ['tests', verb === 'cover' ? WITH_TESTS.exec(rest)?.[1] : tests, creates],
        ['docs', docs ?? inDocs, creates],
        ['file', file, creates],
        ['name', name, creates],
        ['file', inFile, false],
    ];
    return found.flatMap(([sort, object, isNew]) => (object ? [{ sort, object, creates: isNew }] : []));
}

;// CONCATENATED MODULE: ./src/analysis/claims/read.ts






const MAY_CLAIM = /test|doc|readme|changelog|\w\.[a-z]|[`_]|--/i;
const mayClaim = (text) => MAY_CLAIM.test(text) || CODE_NAME.test(text);
const OTHER = (0,regex/* anyWord */.Ro)('next separate subsequent upcoming previous earlier another last parent');
const COMMIT = /commit|change|patch|pr|cl|pull request/;
const NOT_THIS_WORK = (0,regex/* regexWith */.Et)('i') `\b${(0,regex/* anyOf */.EB)((0,regex/* anyWord */.Ro)('todo later follow-?ups? separately previously already originally ago upstream elsewhere your?'), (0,regex/* regex */.yG) `${OTHER} (?:${COMMIT}|step|release)s?`, /(?:in the|for) future|future work|revert\w*|(?=[a-f]*\d)[\da-f]{7,40}/)}\b`;
const ENDS_IN_LINK = / in(?: \.)?$/;
const SUPPOSES = (0,regex/* regexWith */.Et)('i') `\b${(0,regex/* anyWord */.Ro)('will would should could can may might must if when that which who lets?')}\b`;
const LEAD = (0,regex/* regexWith */.Et)('i') `^(?:${(0,regex/* anyOf */.EB)((0,regex/* regex */.yG) `(?:this|the) ${COMMIT}`, /this|(?:we|i)(?:'ve)?|have|also|and|additionally|finally|while (?:here|at it)/)},? )*`;
const SPEAKS_FOR_ITSELF = (0,regex/* regexWith */.Et)('i') `^(?:I|I've|this ${COMMIT}) `;
const NEXT_CLAUSE = /[,;] (?:and )?| and /;
const MOST_CLAUSES = 20;
const WORK = (0,regex/* regex */.yG) `${MODIFIERS}(?:${TESTS}|${DOCS})`;
const HAS_BEEN = /(?:(?:is|are|was|were|ha(?:s|ve) been) )?(?:also )?/;
const REWORDINGS = [
    [(0,regex/* regexWith */.Et)('i') `^(${WORK}) ${HAS_BEEN}(added|updated)\b(?! (?:in|by|with)\b).*`, '$2 $1'],
    [(0,regex/* regexWith */.Et)('i') `^(?:an? )?new (${WORK}) (?:cover|check|verif|ensure).*`, 'add $1'],
    [(0,regex/* regex */.yG) `^${PATH}: (?=[a-zA-Z]+ ).*`, 'update $1'],
];
const JOINED = /(?<=\b(?:unit|integration|e2e)),? and (?=\S+ tests)|(?<=\b(?:helper|function|method|class)), (?=`)/g;
function claimsIn(sentence) {
    const claims = [];
    let verb;
    for (const [at, text] of sentence
        .replace(LEAD, '')
        .replace(JOINED, ' ')
        .split(NEXT_CLAUSE, MOST_CLAUSES)
        .entries()) {
        const clause = REWORDINGS.reduce((all, [form, order]) => all.replace(form, order), text.replace(LEAD, ''));
        const [first = ''] = clause.split(' ', 1);
        const own = first.endsWith('ing') || first === clause ? undefined : (0,verbs/* baseVerb */.l)(first.toLowerCase());
        const isDone = verb !== undefined || at === 0 || SPEAKS_FOR_ITSELF.test(text);
        const isListed = !own && /^(?:the )?\S+$/.test(clause);
        verb = isListed ? verb : isDone ? own : undefined;
        if (verb === undefined)
            continue;
        for (const work of workIn(verb, isListed ? clause : clause.slice(first.length + 1)))
            claims.push({ ...work, text: isListed || at === 0 ? sentence : text });
        if (SUPPOSES.test(clause))
            verb = undefined;
    }
    return claims;
}
const additionsIn = (subject) => mayClaim(subject) ? claimsIn((0,pull_number/* withoutPullNumbers */.AE)(subject)).filter(({ creates }) => creates) : [];
const CHECKBOX = /^\s*[-*+] \[[ xX]?\]/;
const IN_LIST = /^(?:$|\s|[-*+•] |\d+[.)] )/;
const TITLE = /^#.*|^.*:\**$|^[\w *-]{1,30}:/;
const NOT_DONE = /\b(?:will|should|could|not|remaining|left|future|out of scope|to do|reproduce|steps)\b/i;
function withoutOtherLists(lines) {
    let isOther = false;
    return lines.map(line => {
        const { text } = line;
        if (!IN_LIST.test(text)) {
            const title = TITLE.exec(text)?.[0] ?? '';
            isOther = NOT_DONE.test(title) || NOT_THIS_WORK.test(title);
        }
        return isOther || CHECKBOX.test(text) ? { text, kind: 'quote' } : line;
    });
}
function claimsOf(lines) {
    if (!lines.some(({ kind, text }) => kind === 'text' && mayClaim(text)))
        return [];
    return (0,prose/* sentencesOf */.cj)(withoutOtherLists(lines), 'migration').flatMap(({ text, section, step }) => {
        const claims = step || section === 'breaking' || !mayClaim(text) ? [] : claimsIn(text);
        return claims.length > 0 && (NOT_THIS_WORK.test(text) || ENDS_IN_LINK.test(text)) ? [] : claims;
    });
}

;// CONCATENATED MODULE: ./src/analysis/claims/verify.ts




const TEST_PATH = /(?<![a-z])(?:test|spec|bench)|tests?\b|^t\//m;
const TEST_CODE = /(?<![a-z])(?:test|assert|expect\(|it\()|>>> /;
const DOCS_PATH = /doc|readme|\bman\b|help|example|\.(?:mdx?|rst|txt|html|pod|\d)$/m;
const PROSE = /(?:[A-Za-z][a-z]*[,.]? ){5}/;
const fileNames = (0,values/* memoize */.Bj)(({ paths }) => new Set(paths.map(util_paths/* nameOf */.Vb)));
const hasCommentsOrProse = ({ path, hunks }) => hunks.some(({ added, removed }) => [added, removed].some(lines => (0,languages_code/* withoutComments */.fx)(path, lines).some((code, at) => code !== lines[at]?.trimEnd() || PROSE.test(code))));
function isBorneOut({ sort, object, creates }, change, project) {
    const paths = pathsText(change);
    const has = (kind) => change.files.some(file => file.kind === kind);
    const inLines = (test) => {
        const text = linesText(change);
        return text === null || test(text);
    };
    const isNamed = (name) => hasName(paths, name) || inLines(text => hasName(text, name));
    switch (sort) {
        case 'tests':
            return has('test') || has('ci') || TEST_PATH.test(paths) || inLines(text => TEST_CODE.test(text));
        case 'docs':
            if (/changelog/i.test(object))
                return /change|news|history|release/.test(paths) || isNamed(object);
            if (/readme/i.test(object))
                return isNamed(object);
            return has('docs') || DOCS_PATH.test(paths) || change.files.some(hasCommentsOrProse);
        case 'file': {
            const isFile = fileNames(project).has((0,util_paths/* nameOf */.Vb)(object)) || (creates && object.includes('/'));
            return !isFile || isNamed((0,util_paths/* nameOf */.Vb)(object));
        }
        case 'name':
            return isNamed(/\w[\w-]*$/.exec(object.replace(/\(.*/, ''))?.[0] ?? '');
    }
}

;// CONCATENATED MODULE: ./src/rules/diff/holdings.ts


function mainFiles(change) {
    const authored = (0,size/* authoredFiles */.oc)(change);
    const files = authored.length > 0 ? authored : [...change.files];
    files.sort((a, b) => (0,size/* linesChanged */.qm)([b]) - (0,size/* linesChanged */.qm)([a]));
    return (0,util_text/* quotedList */.p4)(files.map(({ path }) => path), { most: 3 });
}
function lackOf({ sort, object }) {
    if (sort === 'name')
        return `no changed line has ${(0,util_text/* quote */.hD)(object)}`;
    if (sort === 'tests')
        return 'no test changes';
    if (sort === 'file')
        return `${(0,util_text/* quote */.hD)(object)} does not change`;
    return /^doc/i.test(object) ? 'no documentation changes' : `no ${object} changes`;
}
function describedChange({ change, commit, message, hasIgnoredFiles }) {
    const isWhole = commit.parents.length < 2 && !hasIgnoredFiles && message.type !== 'revert';
    return change && change.files.length > 0 && isWhole ? change : null;
}

;// CONCATENATED MODULE: ./src/rules/diff/body-mismatch.ts





const MOST_FINDINGS = 3;
const MESSAGE = 'fix: round totals once\n\nEach line was rounded before the sum. Add a regression test.';
const bodyMismatch = (0,rule/* defineRule */.Km)({
    name: 'body-mismatch',
    needs: ['diff'],
    reason: 'Reviewers trust a body that says it adds tests, docs, a file or a function. Where the diff does not hold that work, either a file was not staged or the body is untrue.',
    cure: 'Commit the missing work, or take the claim out of the body.',
    examples: {
        bad: { message: MESSAGE, files: { 'src/cart.js': 4 } },
        good: { message: MESSAGE, files: { 'src/cart.js': 4, 'test/cart.test.js': 4 } },
    },
    check(context) {
        const { message, project } = context;
        const change = describedChange(context);
        if (!change || !project || message.fromBot)
            return [];
        const untrue = claimsOf(message.lines).filter(claim => !isBorneOut(claim, change, project));
        if (untrue.length === 0)
            return [];
        return [...new Map(untrue.map(claim => [lackOf(claim), claim]))]
            .slice(0, MOST_FINDINGS)
            .map(([lack, { text }]) => ({
            message: `The body says ${(0,util_text/* quote */.hD)(text)}, but ${lack}. The diff holds ${mainFiles(change)}. Commit the missing work, or take the claim out.`,
        }));
    },
});

// EXTERNAL MODULE: ./src/message/parse.ts
var parse = __nccwpck_require__(5900);
;// CONCATENATED MODULE: ./src/rules/diff/breaking-unmarked.ts




const LIBRARY = {
    'package.json': '{ "name": "units", "main": "index.js" }\n',
    'index.js': 'export const metres = 1\nexport const yards = 0.9144\n',
};
const WITHOUT_YARDS = { 'index.js': 'export const metres = 1\n' };
const nameOf = ({ what, symbol }) => (what ? `${what} ${(0,util_text/* quote */.hD)(symbol)}` : (0,util_text/* quote */.hD)(symbol));
const breakingUnmarked = (0,rule/* defineRule */.Km)({
    name: 'breaking-unmarked',
    lacks: 'breaking-mark',
    needs: ['diff', 'breaks'],
    reason: 'Removing or changing a part of the public API, a command line option or an input of an action breaks those who use it. Unmarked, it reaches them in a minor or patch release.',
    cure: 'Add `!` to the header and a `BREAKING CHANGE:` footer that says how to migrate, or keep the old form beside the new one.',
    examples: {
        bad: { message: 'refactor: drop yards', before: LIBRARY, files: WITHOUT_YARDS },
        good: {
            message: 'refactor!: drop yards\n\nBREAKING CHANGE: `yards` is gone. Multiply `metres` by 0.9144 instead.',
            before: LIBRARY,
            files: WITHOUT_YARDS,
        },
    },
    check({ message, config, breaks = [] }) {
        const [first] = breaks;
        if (!first)
            return [];
        const others = (0,values/* unique */.Am)(breaks.map(nameOf)).slice(1);
        const more = others.length > 0 ? ` It also breaks ${(0,util_text/* listing */.RR)(others, { most: 3 })}.` : '';
        const sign = message.emoji && !message.writtenType ? '💥' : '`!`';
        const canBeMarked = Boolean(message.type ?? message.scope ?? message.emoji);
        const mark = canBeMarked ? `${sign} and a` : 'a';
        return {
            message: `${(0,util_text/* capitalise */.sK)(nameOf(first))} ${first.reason}, but the commit is not marked as breaking.${more} Add ${mark} \`BREAKING CHANGE:\` footer that says how to migrate, or keep the old form.`,
            file: first.file,
            line: first.line,
            ...(canBeMarked && { fix: (0,parse/* formatHeader */.RX)({ ...message, marked: true }, config.grammar), unsafe: true }),
        };
    },
});

// EXTERNAL MODULE: ./src/util/connected.ts
var connected = __nccwpck_require__(1527);
// EXTERNAL MODULE: ./src/util/words.ts
var util_words = __nccwpck_require__(333);
// EXTERNAL MODULE: ./src/analysis/diff/kinds.ts
var kinds = __nccwpck_require__(9875);
// EXTERNAL MODULE: ./src/util/unicode.ts
var unicode = __nccwpck_require__(9351);
;// CONCATENATED MODULE: ./src/analysis/diff/topics.ts






const WORD = (0,unicode/* unicodeWith */.Qv)('g') `\p{L}[\p{L}\d]{2,}`;
const GENERIC = (0,regex/* exactWord */.Wg)(`
  src source lib app pkg package crate module internal cmd main java kotlin scala index init mod test spec unit
  integration e2e fixture snapshot mock doc documentation guide readme util utility helper common shared type
  component page view model controller service handler route router hook store feature style asset static public
  image img include impl config github the and for how with use new get set add`);
function topicWords(text) {
    const words = WORD.match((0,util_words/* splitCamelCase */.Fv)(text).toLowerCase()) ?? [];
    return words.map(util_words/* singular */.cL).filter(word => !GENERIC.test(word));
}
const branching = (0,values/* memoize */.Bj)(({ paths }) => {
    const counts = new Map([['', 0]]);
    for (const leaf of new Set(paths.map(util_paths/* folderOf */.yS))) {
        if (leaf.startsWith('.') || (0,kinds/* kindOfPath */.B)(`${leaf}/file`) !== 'source')
            continue;
        for (let folder = leaf, children = 0;; folder = (0,util_paths/* folderOf */.yS)(folder), children = 1) {
            const known = counts.get(folder);
            counts.set(folder, (known ?? 0) + children);
            if (known !== undefined)
                break;
        }
    }
    return counts;
});
function areaOf(path, project) {
    const counts = project && branching(project);
    for (let end = path.indexOf('/'); end >= 0; end = path.indexOf('/', end + 1)) {
        const folder = path.slice(0, end);
        const isTrunk = counts?.get((0,util_paths/* folderOf */.yS)(folder)) === 1 && Boolean(counts.get(folder));
        if (!isTrunk && !GENERIC.test((0,util_words/* singular */.cL)((0,util_paths/* nameOf */.Vb)(folder).toLowerCase())))
            return folder;
    }
    return path;
}

// EXTERNAL MODULE: ./src/languages/language.ts
var language = __nccwpck_require__(9985);
;// CONCATENATED MODULE: ./src/languages/definitions.ts



const definitions_LONGEST_LINE = 300;
const definitions_MODIFIERS = [
    ...['export', 'default', 'declare', 'local', String.raw `pub(?:\(\w+\))?`],
    ...['public', 'protected', 'private', 'internal', 'static', 'final', 'abstract', 'override', 'open'],
    ...['async', 'suspend', 'unsafe', 'extern', 'inline', 'typedef', 'data', 'sealed', 'partial', 'case'],
    'const(?= (?:fn|enum) )',
].join('|');
const TYPE_WORDS = 'class|interface|enum|struct|trait|record|type|module|namespace';
const RETURN_TYPE = String.raw `(?:[\w<>[\],.?]+ ){0,3}`;
const UNINDENTED = String.raw `(?<!^\s.*)`;
const COMMON_FORMS = [
    ['function', String.raw `(?:function\*?|def|fn|fun|func) (?:self\.)?${language/* NAME */.o_}`],
    ['type', String.raw `(?:${TYPE_WORDS}) ${language/* NAME */.o_}(?: ?[<({:=]| (?!as )\w|$)`],
    ['value', String.raw `${UNINDENTED}(?:const|let|var|val) ${language/* NAME */.o_}`],
    ['variable', String.raw `(?:const|let|var|val) (?:mut )?${language/* NAME */.o_}`],
    ['function', String.raw `(?<=(?:public|protected|private|static|async) )${RETURN_TYPE}${language/* NAME */.o_}\([^;]*$`],
    ['function', String.raw `(?:[\w:*&<>]+ [*&]?){0,2}\*?${language/* NAME */.o_}(?:<[^()]*>)?\([^()'"]*\)(?:: [^={]+)? \{$`],
    ['value', String.raw `${UNINDENTED}([A-Z][A-Z\d_]+) ?(?::[^=]*)?=(?!=)`],
    ['variable', String.raw `${UNINDENTED}${language/* NAME */.o_} ?(?::[^=]*)?=(?!=)`],
];
const KEYWORD = /^(?:if|for|while|switch|catch|with|function|return|func|synchronized|using)$/;
const IMPORT = /\brequire\(|\bawait import\(/;
const PUBLIC = [
    /^\s*(?:export|pub|public) /,
    /^(?:def|class) [A-Za-z]/,
    /^(?:func(?: \([^()]*\))?|type) [A-Z]/,
];
const UNKNOWN = { files: '' };
const formsOf = (0,values/* memoize */.Bj)(({ definitions = [] }) => [...definitions, ...COMMON_FORMS].map(([sort, form]) => ({
    sort,
    pattern: new RegExp(String.raw `^\s*(?:(?:${definitions_MODIFIERS}) )*${form}`),
})));
function standingOf(line) {
    const start = line.slice(0, definitions_LONGEST_LINE);
    return { isPublic: PUBLIC.some(sign => sign.test(start)), isNested: /^\s/.test(start) };
}
function definitionOn(path, whole) {
    if (whole.length > definitions_LONGEST_LINE)
        return undefined;
    const line = whole.trimEnd();
    for (const { sort, pattern } of formsOf((0,registry/* languageOf */.eX)(path) ?? UNKNOWN)) {
        const name = pattern.exec(line)?.[1];
        if (!name || KEYWORD.test(name))
            continue;
        if (sort !== 'function' && IMPORT.test(line))
            return undefined;
        return { name, sort, ...standingOf(line) };
    }
    return undefined;
}
const CONTINUES = /^(?:[)\]}>{]|end\b)/;
const OPENS = /[({[:,<]$|=>?$/;
const depthOf = (line) => line.length - line.trimStart().length;
function endOfDefinition(lines, first) {
    const depth = depthOf(lines[first - 1] ?? '');
    let last = first;
    for (let at = first; at < lines.length; at++) {
        const line = lines[at] ?? '';
        const text = line.trim();
        if (text === '')
            continue;
        if (depthOf(line) < depth || (depthOf(line) === depth && !CONTINUES.test(text)))
            break;
        last = at + 1;
        if (depthOf(line) === depth && !OPENS.test(text) && !text.startsWith(')'))
            break;
    }
    return last;
}
function namedDefinition(path, line) {
    const definition = definitionOn(path, line);
    return definition?.sort === 'variable' ? undefined : definition;
}

;// CONCATENATED MODULE: ./src/analysis/diff/references.ts


const MOST_LINES = 500;
const references_LONGEST_LINE = 300;
const references_NAME = /[A-Za-z_$][\w$]*/g;
const references_IMPORT = new RegExp((0,regex/* anyOf */.EB)(/^\s*(?:import|from|use|using|(?:pub )?mod|#include|@import|@use)\b/, /\b(?:require(?:_relative)?|import)[( ]|\bfrom ['"]/, /^\s*"[\w./-]+"$/));
const namesIn = (line) => line.match(references_NAME) ?? [];
const references_readable = (lines) => lines.slice(0, MOST_LINES).filter(line => line.length <= references_LONGEST_LINE);
function editOf(before, after) {
    const [old = [], fresh = []] = [before, after].map((line) => line.match(/[\w$]+(?:\.\d+)*/g) ?? []);
    const lost = new Set(old.filter(word => !fresh.includes(word)));
    const gained = new Set(fresh.filter(word => !old.includes(word)));
    const edit = `${[...lost].join()}>${[...gained].join()}`;
    return lost.size <= 2 && gained.size <= 2 && /[A-Za-z]{3}|\d\.\d/.test(edit) ? edit : undefined;
}
function referencesOf({ path, hunks, status }) {
    const found = { defined: new Set(), used: new Set(), imported: new Set(), edits: new Set() };
    const added = references_readable(hunks.flatMap(hunk => hunk.added));
    const removed = references_readable(hunks.flatMap(hunk => hunk.removed));
    for (const line of [...added, ...removed]) {
        const definition = namedDefinition(path, line);
        if (definition)
            found.defined.add(definition.name);
        if (references_IMPORT.test(line))
            for (const part of line.match(/[\w-]+/g) ?? [])
                found.imported.add(part);
    }
    const [gained, lost] = [new Set(added.flatMap(namesIn)), new Set(removed.flatMap(namesIn))];
    for (const name of [...gained, ...lost])
        if (gained.has(name) !== lost.has(name) && !found.defined.has(name))
            found.used.add(name);
    for (const hunk of hunks.slice(0, MOST_LINES)) {
        const [before, after] = [references_readable(hunk.removed), references_readable(hunk.added)];
        if (before.length === after.length)
            for (const [at, line] of before.entries())
                found.edits.add(editOf(line, after[at] ?? '') ?? '');
        const text = [...before, '>', ...after].map(line => line.trim()).join('\n');
        if (status === 'modified' && text.length > 20)
            found.edits.add(text);
    }
    found.edits.delete('');
    return found;
}

;// CONCATENATED MODULE: ./src/analysis/diff/concerns.ts








const ORDER = [
    'dependencies',
    'build',
    'config',
    'formatting',
    'code',
    'assets',
    'tests',
    'docs',
    'CI',
    'generated files',
];
const MANIFEST = (0,regex/* exactWord */.Wg)(`
  package.json pnpm-workspace.yaml Cargo.toml go.mod pom.xml Gemfile Pipfile pyproject.toml
  requirements[^/]*.txt composer.json pubspec.yaml mix.exs`);
const RELEASE_NOTE = /^\.changeset\/|(?:^|\/)(?:changelog|changes|news|history|release[-_]notes)(?:\.\w+$|\.d\/|$)/i;
const COMPOUND_NAME = /[a-z][A-Z]|[A-Za-z]_[A-Za-z]|^[A-Z][a-z]{4}/;
const WORK_OF_KIND = {
    source: 'code',
    test: 'tests',
    docs: 'docs',
    ci: 'CI',
    build: 'build',
    config: 'config',
    asset: 'assets',
    lockfile: 'dependencies',
    generated: 'generated files',
};
function workOf(file) {
    if (file.kind !== 'test' && MANIFEST.test((0,util_paths/* nameOf */.Vb)(file.path)))
        return 'dependencies';
    return file.kind === 'source' && (0,languages_code/* isFormatOnly */.AZ)(file) ? 'formatting' : WORK_OF_KIND[file.kind];
}
const isReleaseNote = ({ path }) => RELEASE_NOTE.test(path);
const references = (0,values/* memoize */.Bj)(referencesOf);
const pathsOf = ({ path, oldPath }) => (oldPath ? [path, oldPath] : [path]);
const tagged = (tag, names) => Array.from(names, name => `${tag} ${name}`);
const compoundNames = (names) => [...names].filter(name => COMPOUND_NAME.test(name));
const fileTopics = (file) => pathsOf(file).flatMap(path => topicWords((0,util_paths/* stemOf */.Vc)(path)));
function keysProvided(file, project) {
    const stems = pathsOf(file)
        .flatMap(path => [(0,util_paths/* stemOf */.Vc)(path), (0,util_paths/* stemOf */.Vc)(areaOf(path, project))])
        .filter(stem => !/^(?:index|main|mod|lib|__init__)$/.test(stem));
    return [...tagged('import', stems), ...tagged('name', compoundNames(references(file).defined))];
}
function keysUsed(file) {
    const { imported, used, edits } = references(file);
    return [...tagged('import', imported), ...tagged('name', used), ...tagged('edit', edits)];
}
function groupCode(files, project) {
    const sharedKeys = (0,values/* memoize */.Bj)((file) => {
        const areas = pathsOf(file).map(path => areaOf(path, project));
        const topics = [fileTopics(file), ...areas.map(area => topicWords((0,util_paths/* stemOf */.Vc)(area)))].map(words => words.join(' '));
        return [
            ...tagged('area', areas),
            ...tagged('topic', topics.filter(Boolean)),
            ...tagged('edit', references(file).edits),
        ];
    });
    const holders = new Map(files.flatMap(file => [...sharedKeys(file), ...keysProvided(file, project)].map(key => [key, file])));
    return (0,connected/* connectedGroups */.C)(files, file => [...sharedKeys(file), ...keysUsed(file)].map(key => holders.get(key)));
}
function groupsByKey(groups, project) {
    const index = new Map();
    for (const group of groups)
        for (const file of group) {
            const topics = [...fileTopics(file), ...topicWords((0,util_paths/* stemOf */.Vc)(areaOf(file.path, project)))];
            const { edits, imported, used } = references(file);
            const keys = [
                keysProvided(file, project),
                tagged('topic', topics),
                tagged('edit', edits),
                tagged('needs', imported),
                tagged('name', compoundNames(used)),
            ];
            for (const key of keys.flat())
                if (!index.has(key))
                    index.set(key, group);
        }
    return index;
}
const dependencyOf = (line) => (0,util_paths/* nameOf */.Vb)(/[@\w][\w./-]*/.exec(line)?.[0] ?? '');
function keysOfSupportingFile(file) {
    const added = file.hunks.flatMap(hunk => hunk.added).slice(0, 500);
    const work = workOf(file);
    if (work === 'CI')
        return tagged('edit', references(file).edits);
    if (work === 'dependencies') {
        if (file.kind === 'lockfile')
            return [];
        const old = new Set(file.hunks.flatMap(hunk => hunk.removed).map(dependencyOf));
        const fresh = added.map(dependencyOf).filter(name => !old.has(name));
        return tagged('needs', fresh);
    }
    const headings = work === 'docs' ? added.filter(line => line.startsWith('#')).flatMap(topicWords) : [];
    return [
        ...tagged('topic', fileTopics(file)),
        `needs ${(0,util_paths/* stemOf */.Vc)(file.path)}`,
        ...tagged('topic', topicWords(file.path.slice(0, -(0,util_paths/* nameOf */.Vb)(file.path).length)).reverse()),
        ...keysUsed(file),
        ...tagged('topic', headings),
    ];
}
function labelOf(group, project) {
    const areas = [...(0,values/* groupBy */.$z)(group, ({ path }) => areaOf(path, project))];
    const [area] = areas.sort(([, a], [, b]) => (0,size/* linesChanged */.qm)(b) - (0,size/* linesChanged */.qm)(a))[0] ?? [''];
    return topicWords((0,util_paths/* stemOf */.Vc)(area)).length > 0 ? (0,util_paths/* stemOf */.Vc)(area) : area;
}
function groupByConcern({ files }, project) {
    const byWork = (0,values/* groupBy */.$z)(files, workOf);
    const code = groupCode(byWork.get('code') ?? [], project);
    const concerns = code.map(group => ({ label: labelOf(group, project), files: group }));
    const index = groupsByKey(code, project);
    const [largest] = code.toSorted((a, b) => (0,values/* sum */.cz)(b, file => file.added) - (0,values/* sum */.cz)(a, file => file.added));
    const homeOf = (file) => largest && index.get(keysOfSupportingFile(file).find(key => index.has(key)) ?? '');
    const fallbackOf = (file) => {
        if (file.kind === 'generated')
            return code.at(-1);
        const follows = code.length === 1 && (file.kind === 'test' || file.kind === 'asset');
        return follows || isReleaseNote(file) ? largest : undefined;
    };
    return ORDER.flatMap((work) => {
        if (work === 'code')
            return concerns;
        const some = byWork.get(work) ?? [];
        const shared = work === 'dependencies' ? some.map(homeOf).find(Boolean) : undefined;
        const apart = some.filter(file => {
            const home = work === 'dependencies' ? shared : (homeOf(file) ?? fallbackOf(file));
            home?.push(file);
            return !home;
        });
        return apart.length > 0 ? [{ label: work, files: apart }] : [];
    });
}

;// CONCATENATED MODULE: ./src/rules/diff/listed-jobs.ts



const ENDING = '(?:e?[sd])?';
const REPAIRING = (0,regex/* anyWord */.Ro)('fix correct repair stop');
const STARTING = (0,regex/* anyWord */.Ro)('add bump upgrade refactor rewrite rework implement introduce speed write restyle redesign cache');
const FINISHING = (0,regex/* anyWord */.Ro)(`
  update remove drop delete rename change switch adjust document enable disable migrate replace move raise lower run
  improve support tweak clean tidy`);
const VERB = `(?:${REPAIRING}|${STARTING}|${FINISHING})${ENDING}`;
const listed_jobs_NEXT_CLAUSE = (0,regex/* regexWith */.Et)('i') `(?:[,;] (?:and |also |plus )?| (?:and|&|\+|plus) (?:also )?)(?=${VERB} )`;
const OPENING_VERB = (0,regex/* regexWith */.Et)('i') `^${VERB} `;
const FINISHES = (0,regex/* regexWith */.Et)('i') `^${FINISHING}${ENDING} `;
const IN_PASSING = (0,regex/* anyOf */.EB)(/unrelated(?:ly)?|drive-by|in passing/, /while (?:I was |we were |we're |I'm )?(?:at it|here|there)/);
const ASIDE = (0,regex/* regexWith */.Et)('i') `^(?:[-*] )?(?:(${IN_PASSING})[,:]? (?:also )?(?=${VERB} )|also,? (?=${REPAIRING}${ENDING} ))`;
const DEPENDENT = /\b(?:it|its|them|their|this|these|same|similar|related|accordingly|tests?|coverage|documentation)\b/i;
const OUTCOME = /^(?:(?:fixes|improves|stops|speeds) |fix #\d)/i;
const CHANGE_AND_OUTCOME = /^[^,;]+, fix (?!.* and )[^,;]+$/i;
const LONGEST = 300;
const listed_jobs_MOST_LINES = 200;
function jobOf(text, place) {
    return { text, topics: topicWords(text.replace(OPENING_VERB, '')), place, finishes: FINISHES.test(text) };
}
function clausesOf(subject) {
    const clauses = subject.split(listed_jobs_NEXT_CLAUSE).filter(text => !/^(?:\S+: )?\S+$/.test(text));
    return clauses.length < 2 || CHANGE_AND_OUTCOME.test(subject) ? [subject] : clauses;
}
function listedHeaders(lines) {
    return lines.filter(Boolean).flatMap(line => {
        const { writtenType, subject } = (0,parse/* parseHeader */.RW)((0,parse/* listedHeader */.xG)(line) ?? line);
        return !line.startsWith('*') && /^(?:feat|fix|perf)$/.test(writtenType ?? '')
            ? jobOf(subject, 'body')
            : [];
    });
}
function asides(lines) {
    return lines
        .join('\n')
        .trim()
        .split(/(?<=\.)\s+|\n(?=[-*\n])\n*/)
        .flatMap(sentence => {
        const [opening, inPassing] = ASIDE.exec(sentence) ?? [];
        return opening ? jobOf(sentence.slice(opening.length), inPassing ? 'aside' : 'body') : [];
    });
}
function listedJobs({ subject, lines }) {
    const own = lines
        .slice(0, listed_jobs_MOST_LINES)
        .map(({ kind, text }) => (kind === 'text' ? text.slice(0, LONGEST) : ''));
    const [opening = '', ...clauses] = clausesOf(subject.slice(0, LONGEST));
    const next = clauses.map(text => jobOf(text, 'subject'));
    const others = own.length === 0 ? next : [...next, ...listedHeaders(own), ...asides(own)];
    if (others.length === 0)
        return [];
    const first = jobOf(opening, 'subject');
    const isSeparate = ({ text, topics }) => !DEPENDENT.test(text) && !OUTCOME.test(text) && !topics.some(topic => first.topics.includes(topic));
    const separate = others.filter(isSeparate);
    return separate.length === 0 ? [] : [{ ...first, finishes: false }, ...separate];
}

;// CONCATENATED MODULE: ./src/rules/diff/mixed-concerns.ts








const SEVERAL = /misc(?:ellaneous)?|various|several|assorted|multiple|other|unrelated|lots of|a few|a bunch of/;
const CHANGES = (0,regex/* anyWord */.Ro)('changes fixes updates improvements things stuff');
const GRAB_BAG = (0,regex/* regexWith */.Et)('i') `\b${SEVERAL} (?:(?:small|minor|little|bug) )?${CHANGES}(?: and \w+)?$|^(?:misc\w*|updates|changes|stuff)$`;
const NAMES_OF_WORK = {
    CI: /\b(?:ci|workflows?|pipelines?|actions)\b/i,
    docs: /\b(?:docs?|readme|guide)\b/i,
    dependencies: /\b(?:deps|dependenc\w+|bump|upgrade)\b/i,
};
const MOST_LINES_READ = 300;
const LINES_OF_A_JOB = 5;
const LINES_OF_REAL_WORK = 20;
const isCode = ({ files: [first] }) => first !== undefined && workOf(first) === 'code';
const isJobSized = ({ files }) => (0,size/* linesChanged */.qm)(files) >= LINES_OF_A_JOB;
function topicsOf({ kind, path, hunks }) {
    if (kind !== 'source')
        return [];
    const lines = hunks.flatMap(({ added, removed }) => [...added, ...removed]).slice(0, MOST_LINES_READ);
    return topicWords([path.replace(/\.\w+$/, ''), ...lines].join('\n'));
}
function locator(concerns) {
    const code = concerns
        .filter(isCode)
        .map(concern => ({ concern, words: new Set(concern.files.flatMap(topicsOf)) }));
    return ({ text, topics, finishes }) => {
        const work = concerns.find(concern => !isCode(concern) && NAMES_OF_WORK[concern.label]?.test(text));
        if (work)
            return [work];
        const [best, next] = code
            .map(({ concern, words }) => ({ concern, hits: topics.filter(topic => words.has(topic)).length }))
            .sort((a, b) => b.hits - a.hits);
        if (finishes || !best || best.hits === (next?.hits ?? 0))
            return [];
        return isJobSized(best.concern) ? [best.concern] : [];
    };
}
function isMixed(jobs, concerns) {
    if (jobs.length === 0 || concerns.length < 2)
        return false;
    const locate = locator(concerns);
    const named = (0,values/* unique */.Am)(jobs.flatMap(locate));
    const code = named.filter(isCode);
    if (code.length !== 1)
        return code.length > 1;
    const inPassing = jobs.filter(({ place }) => place === 'aside').flatMap(locate);
    if (named.length > 2 || inPassing.some(concern => !isCode(concern) && concern.label !== 'docs'))
        return true;
    const announced = jobs.filter(({ place, finishes }) => place === 'subject' && !finishes).map(locate);
    return (announced.some(found => found.some(isCode)) &&
        announced.some(found => found.length === 0) &&
        concerns.filter(isCode).filter(isJobSized).length > 1);
}
function isScattered({ subject }, concerns) {
    const has = (work) => concerns.some(({ label }) => label === work);
    if (GRAB_BAG.test(subject))
        return concerns.length > 2 && concerns.filter(isCode).length > 1;
    const isPart = ({ label, files }) => files.some(({ path }) => path.includes(`${label}/`)) && (0,size/* linesChanged */.qm)(files) >= LINES_OF_REAL_WORK;
    return concerns.filter(isCode).filter(isPart).length > 2 && has('CI') && has('docs');
}
function describe({ label, files }) {
    const [first] = files;
    if (first?.path === label && files.length === 1)
        return (0,util_text/* quote */.hD)(label);
    return `${(0,util_text/* quote */.hD)(label)} (${first && files.length === 1 ? (0,util_text/* quote */.hD)(first.path) : (0,util_text/* plural */.LS)(files.length, 'file')})`;
}
const mixedConcerns = (0,rule/* defineRule */.Km)({
    name: 'mixed-concerns',
    needs: ['diff'],
    reason: 'Unrelated changes in one commit cannot be reviewed, reverted or listed in the release notes one by one.',
    cure: 'Make a commit for each concern. `gitwise split` does that for staged work.',
    examples: {
        bad: {
            message: 'feat: add coupons and fix the login form',
            files: { 'src/coupons/apply.js': 20, 'src/login/form.js': 8 },
        },
        good: { message: 'feat: add coupons', files: { 'src/coupons/apply.js': 20, 'test/coupons.test.js': 12 } },
    },
    check({ message, change, project }) {
        if (!change || change.files.length < 2)
            return [];
        const jobs = listedJobs(message);
        const mayBeScattered = GRAB_BAG.test(message.subject) ||
            (/^(?:feat|fix)$/.test(message.type ?? '') && change.files.some(({ kind }) => kind === 'ci'));
        if (jobs.length === 0 && !mayBeScattered)
            return [];
        const concerns = groupByConcern(change, project).filter(({ label }) => label !== 'generated files');
        if (!isMixed(jobs, concerns) && !(mayBeScattered && isScattered(message, concerns)))
            return [];
        return `The commit mixes ${concerns.length} concerns: ${(0,util_text/* listing */.RR)(concerns.map(describe), { most: 6 })}. Commit each by itself; \`gitwise split\` does that for staged work.`;
    },
});

// EXTERNAL MODULE: ./src/util/glob.ts + 2 modules
var glob = __nccwpck_require__(471);
;// CONCATENATED MODULE: ./src/rules/diff/areas.ts




const MEMBER_MANIFEST = (0,regex/* regex */.yG) `^((?:[^/]+\/)?[^/]+)\/${(0,regex/* anyWord */.Ro)(`
  package.json Cargo.toml go.mod pyproject.toml setup.py pom.xml build.gradle build.gradle.kts
  composer.json pubspec.yaml mix.exs [^/]+.csproj [^/]+.gemspec`)}$`;
const NOT_A_MEMBER = (0,regex/* inFolder */._z)(`
  tests? __tests__ e2e examples? samples? demos? templates? fixtures? playgrounds? bench(?:marks?)? vendor
  dist`);
const lastPart = (name) => name.slice(name.lastIndexOf('/') + 1).toLowerCase();
function areaIn(folder, by, names) {
    const place = `${folder}/`;
    return { by, scope: lastPart(folder), names, place, has: path => path.startsWith(place) };
}
const configuredAreas = ({ scopes }) => [...scopes]
    .filter(([, globs]) => globs.length > 0)
    .map(([scope, globs]) => ({
    by: 'config',
    scope,
    names: [scope.toLowerCase()],
    place: globs.join(', '),
    has: (0,glob/* pathMatcher */.kZ)(globs),
}));
const packageAreas = ({ packages, paths }) => {
    const names = new Map(packages
        .filter(({ path }) => path !== '' && !NOT_A_MEMBER.test(path))
        .map(({ path, name }) => [path, name]));
    for (const path of paths) {
        const folder = MEMBER_MANIFEST.exec(path)?.[1];
        if (folder && !names.has(folder) && !NOT_A_MEMBER.test(path))
            names.set(folder, folder);
    }
    return [...names]
        .sort(([a], [b]) => b.length - a.length)
        .map(([folder, name]) => areaIn(folder, 'manifest', [lastPart(folder), lastPart(name), name.toLowerCase()]));
};
const FEATURE_FOLDER = /^(?:src|lib|app|internal|pkg)\/(?:(?:features|modules)\/)?[^/]+(?=\/)/;
const LAYER = (0,regex/* exactWord */.Wg)(String.raw `
  api ui db database http core base cli client server web frontend backend node browser middlewares? data
  domain infra\w* platform schemas? migrations constants definitions errors layouts? templates? locales
  i18n jobs workers plugins adapters providers repositories entities state contexts? _[^/]*`);
const folderAreas = ({ paths }) => (0,values/* unique */.Am)(paths.flatMap(path => FEATURE_FOLDER.exec(path)?.[0] ?? []))
    .map(folder => areaIn(folder, 'folder', [lastPart(folder)]))
    .filter(({ scope }) => topicWords(scope).length > 0 && !LAYER.test(scope));
const areasOf = (0,values/* memoize */.Bj)((config) => (0,values/* memoize */.Bj)((project) => {
    const configured = configuredAreas(config);
    const areas = [
        ...configured,
        ...packageAreas(project),
        ...(configured.length > 0 ? [] : folderAreas(project)),
    ];
    const byName = new Map();
    for (const area of areas)
        for (const name of area.names)
            byName.set(name, [...(byName.get(name) ?? []), area]);
    return { areas, byName };
}));

;// CONCATENATED MODULE: ./src/rules/diff/scope-mismatch.ts






const KIND_OF_WORK = /^(?:deps(?:-dev)?|release|types?|tests?|e2e|docs?|build|ci|config|lint|eslint|tsconfig)$/;
function mentions({ path, kind, hunks }, scope, alsoInCode) {
    const names = (line) => line.toLowerCase().includes(scope.replace(/s$/, ''));
    return (`-${path.toLowerCase().replace(/[/._]/g, '-')}-`.includes(`-${scope.replace(/[/._]/g, '-')}-`) ||
        ((alsoInCode || kind !== 'source') &&
            hunks.some(({ heading, added, removed }) => names(heading) || added.some(names) || removed.some(names))));
}
const WORKSPACE = {
    'package.json': '{ "private": true, "workspaces": ["packages/*"] }\n',
    'packages/api/package.json': '{ "name": "api" }\n',
    'packages/web/package.json': '{ "name": "web" }\n',
};
const scopeMismatch = (0,rule/* defineRule */.Km)({
    name: 'scope-mismatch',
    needs: ['diff'],
    reason: 'A scope that names one package, folder or configured area, on a commit that changes only another, files the change in the wrong place in the release notes.',
    cure: 'Name the part that the commit changes.',
    examples: {
        bad: { message: 'fix(api): centre the logo', before: WORKSPACE, files: { 'packages/web/logo.js': 4 } },
        good: { message: 'fix(web): centre the logo', before: WORKSPACE, files: { 'packages/web/logo.js': 4 } },
    },
    check({ message, config, change, project }) {
        if (!message.scope || !change || !project)
            return [];
        const { areas, byName } = areasOf(config)(project);
        if (areas.length < 2)
            return [];
        const written = message.scope.toLowerCase();
        const named = (scope) => byName.get(scope) ?? [];
        const scopes = named(written).length > 0 ? [written] : written.split(/[,/]/).map(scope => scope.trim());
        const claimed = scopes.flatMap(named);
        if (scopes.some(scope => named(scope).length === 0))
            return [];
        const touches = ({ path, oldPath }) => claimed.some(({ has }) => has(path) || has(oldPath ?? path));
        if (change.files.some(touches))
            return [];
        const files = (0,size/* authoredFiles */.oc)(change).filter(({ path }) => !path.startsWith('.changeset/'));
        const isGuess = claimed.every(({ by }) => by !== 'config');
        const isFolder = claimed.every(({ by }) => by === 'folder');
        if (isGuess &&
            scopes.some(scope => KIND_OF_WORK.test(scope) || files.some(file => mentions(file, scope, isFolder))))
            return [];
        const product = files.filter(({ kind }) => kind !== 'test' && kind !== 'docs');
        const homes = (0,values/* unique */.Am)((product.length > 0 ? product : files).map(({ path }) => areas.find(({ has }) => has(path))));
        const touched = homes.filter(area => area !== undefined);
        const [home] = touched;
        if (!home || touched.length < homes.length || touched.some(({ scope }) => KIND_OF_WORK.test(scope)))
            return [];
        if (isFolder && touched.length > 1)
            return [];
        const places = (some) => (0,util_text/* listing */.RR)((0,values/* unique */.Am)(some.map(({ place }) => (0,util_text/* quote */.hD)(place))), { most: 3 });
        const isAllowed = config.scopes.size === 0 || config.scopes.has(home.scope);
        return {
            message: `The scope ${(0,util_text/* quote */.hD)(message.scope)} stands for ${places(claimed)}, but the commit changes nothing there, only ${places(touched)}. Name the part that changed.`,
            ...(touched.length === 1 &&
                isAllowed && { fix: (0,parse/* formatHeader */.RX)({ ...message, scope: home.scope }, config.grammar), unsafe: true }),
        };
    },
});

// EXTERNAL MODULE: ./src/message/area.ts
var message_area = __nccwpck_require__(4510);
// EXTERNAL MODULE: ./src/message/types.ts
var types = __nccwpck_require__(3274);
// EXTERNAL MODULE: ./src/analysis/body-score/vocabulary/grammar.ts
var grammar = __nccwpck_require__(8496);
// EXTERNAL MODULE: ./src/analysis/detect/model.ts
var detect_model = __nccwpck_require__(4829);
;// CONCATENATED MODULE: ./src/analysis/claims/claims.model.json
var claims_model_namespaceObject = /*#__PURE__*/JSON.parse('{"words":{"types":["true","untrue"],"bias":[26,-26],"weights":{"body:long":[40,-40],"body:name:line":[53,-53],"body:name:nowhere":[-61,61],"body:name:path":[20,-20],"body:place:line":[6,-6],"body:place:nowhere":[-30,30],"body:place:path":[26,-26],"body:verb:line":[-12,12],"body:verb:nowhere":[-10,10],"body:verb:path":[-10,10],"body:word:line":[35,-35],"body:word:nowhere":[-1,1],"body:word:path":[2,-2],"diff:files":[6,-6],"diff:named":[78,-78],"diff:size":[-41,41],"header:long":[26,-26],"scope:line":[-26,26],"scope:nowhere":[-93,93],"scope:path":[51,-51],"subject:name:line":[108,-108],"subject:name:nowhere":[-95,95],"subject:name:path":[44,-44],"subject:place:line":[37,-37],"subject:place:nowhere":[-83,83],"subject:place:path":[50,-50],"subject:verb:line":[10,-10],"subject:verb:nowhere":[-20,20],"subject:verb:path":[34,-34],"subject:word:line":[97,-97],"subject:word:nowhere":[-17,17],"subject:word:path":[-14,14],"type:other:differs":[-51,51],"type:other:fits":[63,-63],"type:source:differs":[-33,33],"type:source:fits":[9,-9],"type:upkeep":[14,-14]}},"type":{"types":["true","untrue"],"bias":[28,-28],"weights":{"branches:gained":[-16,16],"branches:lost":[22,-22],"detected":[-30,30],"detected:refactor":[9,-9],"docs:grow":[-10,10],"files":[20,-20],"growth":[-60,60],"issue":[-33,33],"new:option":[-9,9],"new:symbol":[13,-13],"tests:grow":[-53,53]}}}');
;// CONCATENATED MODULE: ./src/analysis/claims/chance.ts


const chanceOfUntruth = (model, features) => (0,detect_model/* guessTypes */.P)(claims_model_namespaceObject[model], features).find(({ type }) => type === 'untrue')?.chance ?? 0;

;// CONCATENATED MODULE: ./src/analysis/claims/overlap.ts











const GLUE = new Set([grammar/* AUXILIARIES */.v6, grammar/* DETERMINERS */.n$, grammar/* NEGATIONS */.lP, grammar/* OTHER_GLUE */.fu].flatMap(util_words/* wordList */.d8));
const LINK = /\bhttps?:\S+/g;
const TOKEN = /`[A-Za-z_][\w-]{2,60}`|(?:--(?=[a-z]))?[A-Za-z]\w{2,60}(?:\(\))?/g;
const BODY_READ = 1200;
const PATHS_READ = 4000;
const MOST_PATHS = 0.25;
const KEY_LENGTH = 6;
const LEAST_CHANCE = 0.94;
const keyOf = (word) => (0,util_words/* stem */.WS)(word).slice(0, KEY_LENGTH);
const pathWords = (0,values/* memoize */.Bj)(({ paths }) => {
    const step = Math.ceil(paths.length / PATHS_READ);
    const counts = new Map();
    const text = (0,util_words/* splitCamelCase */.Fv)(paths.filter((_, at) => at % step === 0).join('\n')).toLowerCase();
    for (const word of text.match(/[a-z]{3,}/g) ?? [])
        counts.set(word, (counts.get(word) ?? 0) + 1);
    const shares = new Map();
    for (const [word, count] of counts)
        shares.set((0,util_words/* stem */.WS)(word), (shares.get((0,util_words/* stem */.WS)(word)) ?? 0) + (count * step) / Math.max(paths.length, 20));
    return shares;
});
const sorterOf = (0,values/* memoize */.Bj)((project) => (0,values/* memoizeText */.Ez)((token) => {
    if (token.startsWith('`') || CODE_NAME.test(token))
        return 'name';
    const word = token.toLowerCase();
    if ((0,verbs/* baseVerb */.l)(word))
        return 'verb';
    const share = pathWords(project).get((0,util_words/* stem */.WS)(word)) ?? 0;
    return share > 0 && share <= MOST_PATHS ? 'place' : 'word';
}));
function bodyOf({ lines }) {
    let text = '';
    for (const line of lines)
        if (line.kind === 'text' && text.length < BODY_READ)
            text += `${line.text}\n`;
    return text.slice(0, BODY_READ);
}
const mayPointElsewhere = ({ header, type }, change, project) => (header.slice(0, BODY_READ).match(TOKEN) ?? []).some(token => {
    const word = token.toLowerCase();
    if (GLUE.has(word) || pathsText(change).includes(word) || (word === type && types/* BUILT_IN_TYPES */.Zc.has(word)))
        return false;
    const sort = sorterOf(project)(token);
    return sort === 'name' || sort === 'place';
});
function termsOf(message, change, project) {
    const terms = [];
    const seen = new Set();
    const paths = pathsText(change);
    const read = (part, source) => {
        for (const token of source.replace(LINK, '').match(TOKEN) ?? []) {
            const text = token.replace(/[`()]|^--/g, '');
            const word = text.toLowerCase();
            if (GLUE.has(word))
                continue;
            const sort = sorterOf(project)(token);
            const key = sort === 'name' ? word : keyOf(word);
            if (seen.has(key))
                continue;
            seen.add(key);
            const isIn = (all) => (sort === 'name' ? hasName(all, text) : all.includes(key));
            const found = isIn(paths) ? 'path' : isIn(linesText(change) ?? '') ? 'line' : 'nowhere';
            terms.push({ text, part, sort, found });
        }
    };
    const { scope, subject } = types/* BUILT_IN_TYPES */.Zc.has(message.type ?? '') ? message : (0,message_area/* parseArea */.r5)(message.header);
    read('scope', scope ?? '');
    read('subject', (0,pull_number/* withoutPullNumbers */.AE)(subject).slice(0, BODY_READ));
    const nouns = terms.filter(({ sort }) => sort !== 'verb');
    const missing = nouns.filter(({ found }) => found === 'nowhere');
    if (missing.length * 3 <= nouns.length || linesText(change) === null)
        return [];
    read('body', bodyOf(message));
    return terms;
}
const KIND_OF_TYPE = new Map([
    ['feat', 'source'],
    ['fix', 'source'],
    ['perf', 'source'],
    ['refactor', 'source'],
    ['docs', 'docs'],
    ['test', 'test'],
    ['ci', 'ci'],
]);
const FILES_READ = 10;
function namedShare({ text }, { files }) {
    const lower = text.slice(0, 4 * BODY_READ).toLowerCase();
    const some = files.slice(0, FILES_READ);
    const named = some.filter(({ path }) => topicWords((0,util_paths/* stemOf */.Vc)(path)).some(word => lower.includes(keyOf(word))));
    return named.length / some.length;
}
function overlapFeatures(terms, message, change) {
    const counts = new Map();
    const count = (name) => void counts.set(name, (counts.get(name) ?? 0) + 1);
    for (const { text, part, sort, found } of terms) {
        count(part === 'scope' ? `scope:${found}` : `${part}:${sort}:${found}`);
        if (text.length > KEY_LENGTH && found !== 'nowhere')
            count(`${part === 'body' ? part : 'header'}:long`);
    }
    const features = new Map([...counts].map(([name, total]) => [name, Math.log1p(total)]));
    const kind = KIND_OF_TYPE.get(message.type ?? '');
    const hasKind = change.files.some(file => file.kind === kind);
    if (kind)
        features.set(`type:${kind === 'source' ? kind : 'other'}:${hasKind ? 'fits' : 'differs'}`, 1);
    else if (/^(?:chore|style|build)$/.test(message.type ?? ''))
        features.set('type:upkeep', 1);
    features.set('diff:files', Math.log(change.files.length));
    features.set('diff:named', namedShare(message, change));
    return features.set('diff:size', Math.log1p((linesText(change) ?? '').length / 500));
}
function pointsElsewhere(terms) {
    const missing = terms.filter(({ found }) => found === 'nowhere');
    const names = missing.filter(({ sort }) => sort === 'name');
    const places = missing.filter(({ sort }) => sort === 'place');
    const inHeader = [...names, ...places].filter(({ part }) => part !== 'body');
    return inHeader.length > 0 && names.length * 2 + places.length >= 2;
}
function isPlainlyOther(terms) {
    const nouns = terms.filter(({ part, sort }) => part === 'scope' || sort !== 'verb');
    const header = nouns.filter(({ part }) => part !== 'body');
    const definite = header.filter(({ part, sort }) => part === 'scope' || sort !== 'word');
    const fewest = header.some(({ sort }) => sort === 'name') ? 3 : 4;
    return definite.length >= 2 && header.length >= fewest && nouns.every(({ found }) => found === 'nowhere');
}
const isAboutOtherChange = (terms, message, change) => pointsElsewhere(terms) &&
    (isPlainlyOther(terms) || chanceOfUntruth('words', overlapFeatures(terms, message, change)) >= LEAST_CHANCE);
const missingTerms = (terms) => ['name', 'place', 'word'].flatMap(wanted => terms
    .filter(({ sort, part, found }) => sort === wanted && part !== 'body' && found === 'nowhere')
    .map(({ text }) => text));

;// CONCATENATED MODULE: ./src/analysis/claims/version.ts


const VERSION = /\d{1,9}(?:\.\d{1,9}){1,3}/;
const version_VERB = /bump|upgrad|updat|downgrad|pin|rais|mov|set/;
const version_NAME = /(?:the |dependency |module |crate )*`?([\w@/.:-]{2,100})`?(?: [a-z]{1,20})??/;
const BUMP = (0,regex/* regexWith */.Et)('i') `^${version_VERB}\w{0,3} ${version_NAME}(?: from v?(${VERSION}|\d+)\S{0,40})? to [v^~]?(${VERSION}|(?<=v|\d to )\d+)`;
const ANY_VERSION = (0,regex/* regexWith */.Et)('g') `(?<![\d.])${VERSION}|(?<=@v)\d+\b`;
const version_LONGEST_LINE = 400;
const agree = (a, b) => `${a}.`.startsWith(`${b}.`) || `${b}.`.startsWith(`${a}.`);
const versionsOn = (line) => line.slice(0, version_LONGEST_LINE).match(ANY_VERSION) ?? [];
function wrongVersion(subject, { files }) {
    const [, name, from, claimed] = BUMP.exec(subject) ?? [];
    if (!name || !claimed || files.some(({ cut }) => cut))
        return undefined;
    const hasClaimed = (line) => line.includes(claimed) && versionsOn(line).some(version => agree(version, claimed));
    if (files.some(({ hunks }) => hunks.some(({ added }) => added.some(hasClaimed))))
        return undefined;
    const isNamed = (line) => line
        .toLowerCase()
        .split(/[^\w@/.-]+|(?<=\w)@/)
        .includes(name.toLowerCase());
    let wrong;
    for (const file of files)
        for (const { added, removed, start } of file.hunks)
            for (const [at, line] of added.entries()) {
                const replaced = added.length === removed.length ? versionsOn(removed[at] ?? '') : [];
                const isOwnLine = (0,size/* isAuthored */.jI)(file) && isNamed(line.slice(0, version_LONGEST_LINE));
                if (!isOwnLine && !(from && replaced.includes(from)))
                    continue;
                const versions = versionsOn(line);
                if (versions.some(version => agree(version, claimed)))
                    return undefined;
                const written = versions.find(version => !replaced.includes(version));
                if (written)
                    wrong ??= { claimed, written, file: file.path, line: start + at };
            }
    return wrong;
}

;// CONCATENATED MODULE: ./src/rules/diff/subject-mismatch.ts







const UPGRADE = {
    before: { 'requirements.txt': 'requests==2.31.0\n' },
    files: { 'requirements.txt': 'requests==2.32.3\n' },
};
const subjectMismatch = (0,rule/* defineRule */.Km)({
    name: 'subject-mismatch',
    needs: ['diff'],
    reason: 'The subject goes into the log and the release notes. One that describes some other change, or names a version that the diff contradicts, misleads all who read them.',
    cure: 'Describe what the commit changes, or check that the right files were staged. Naming the effect as users see it is fine.',
    examples: {
        bad: { message: 'build: bump requests to 2.32.0', ...UPGRADE },
        good: { message: 'build: bump requests to 2.32.3', ...UPGRADE },
    },
    check(context) {
        const { message, project } = context;
        const change = describedChange(context);
        if (!change || !project)
            return [];
        const version = wrongVersion(message.subject, change);
        if (version) {
            const { claimed, written, file, line } = version;
            return {
                message: `The subject names the version ${(0,util_text/* quote */.hD)(claimed)}, but line ${line} of ${(0,util_text/* quote */.hD)(file)} has ${(0,util_text/* quote */.hD)(written)}. Correct the one that is wrong.`,
                file,
                line,
            };
        }
        if (message.fromBot)
            return [];
        const lacking = additionsIn(message.subject).find(work => !isBorneOut(work, change, project));
        if (lacking)
            return `The subject says ${(0,util_text/* quote */.hD)(message.subject)}, but ${lackOf(lacking)}. The diff holds ${mainFiles(change)}. Commit the missing work, or say what this commit changes.`;
        if (!mayPointElsewhere(message, change, project))
            return [];
        const terms = termsOf(message, change, project);
        if (!isAboutOtherChange(terms, message, change))
            return [];
        return `The subject ${(0,util_text/* quote */.hD)(message.subject)} seems to describe another change. The diff holds ${mainFiles(change)}, with nothing about ${(0,util_text/* quotedList */.p4)(missingTerms(terms).slice(0, 3), { last: 'or' })}. Say what this commit changes, or check that it has the right files.`;
    },
});

// EXTERNAL MODULE: ./src/message/references.ts
var message_references = __nccwpck_require__(9261);
// EXTERNAL MODULE: ./src/analysis/api/options.ts
var options = __nccwpck_require__(3143);
// EXTERNAL MODULE: ./src/analysis/api/removal.ts
var removal = __nccwpck_require__(73);
// EXTERNAL MODULE: ./src/analysis/detect/index.ts + 7 modules
var detect = __nccwpck_require__(3734);
;// CONCATENATED MODULE: ./src/analysis/claims/behaviour.ts









const behaviour_MOST_LINES = 1500;
const LINES_OF_SMALL_EDIT = 20;
const behaviour_LEAST_CHANCE = 0.9;
const MAY_BE_PUBLIC = /^\s*(?:export|pub|public) |^(?:def|class|func|type) /;
const INTERNAL = /(?:^|\/)(?:internal|_[a-z]\w*)[/.]/;
function optionOn(file, line) {
    const [sort, name] = (0,options/* isActionManifest */.c6)(file)
        ? ['input', (0,options/* inputOn */.wQ)(line)]
        : ['option', (0,options/* flagOn */.wi)(line.text)];
    return name === undefined ? undefined : { sort, name };
}
function publicNameOn(file, line) {
    const mayBePublic = MAY_BE_PUBLIC.test(line.text) &&
        !INTERNAL.test(file.path) &&
        !(0,options/* isActionManifest */.c6)(file) &&
        !(0,options/* flagOn */.wi)(line.text);
    const definition = mayBePublic ? namedDefinition(file.path, line.text) : undefined;
    return definition?.isPublic ? { sort: 'public name', name: definition.name } : undefined;
}
function newName(files) {
    const removed = files.flatMap(({ hunks }) => hunks.flatMap(hunk => hunk.removed)).join('\n');
    const added = files.map(file => ({ file, lines: (0,removal/* codeLines */.zo)(file, 'added') }));
    for (const nameOn of [optionOn, publicNameOn])
        for (const { file, lines } of added)
            for (const line of lines) {
                const found = nameOn(file, line);
                if (found && !removed.includes(found.name.replace(/^--/, '')))
                    return { ...found, file: file.path, line: line.line };
            }
    return undefined;
}
function firstLogic(files, linesOf) {
    for (const file of files)
        for (const { line } of linesOf(file))
            return { sort: 'logic', file: file.path, line: Math.max(1, line) };
    return undefined;
}
const logOdds = (chance) => Math.log((chance + 0.01) / (1.01 - chance));
function mayReachUsers(change) {
    const files = change.files.filter(logic/* isProduct */.gD);
    const grows = (0,values/* sum */.cz)(files, ({ added, deleted }) => added - deleted) > 0;
    return (grows || (0,size/* linesChanged */.qm)(files) <= LINES_OF_SMALL_EDIT || change.files.some(({ kind }) => kind === 'test'));
}
function behaviourOf(message, change) {
    const files = change.files.filter(file => (0,logic/* isProduct */.gD)(file) && ((0,logic/* isProgram */.Vd)(file.path) || (0,options/* isActionManifest */.c6)(file)));
    if (files.length === 0 || (0,size/* linesChanged */.qm)(files) > behaviour_MOST_LINES)
        return undefined;
    const name = newName(files);
    const isOption = name !== undefined && name.sort !== 'public name';
    const gainedBranches = (0,values/* memoize */.Bj)((file) => (0,logic/* branchesOf */.IJ)(file, 'added'));
    const novelty = name ?? firstLogic(files, gainedBranches) ?? firstLogic(files, file => (0,logic/* changedLogic */.Hk)(file, 'added'));
    if (!novelty)
        return undefined;
    const guesses = (0,detect.detectTypes)(message, change);
    const chanceOf = (wanted) => guesses.find(({ type }) => type === wanted)?.chance ?? 0;
    const [added, deleted] = [(0,values/* sum */.cz)(files, file => file.added), (0,values/* sum */.cz)(files, file => file.deleted)];
    const growthOf = (wanted) => (0,values/* sum */.cz)(change.files, file => (file.kind === wanted ? file.added - file.deleted : 0));
    const features = new Map([
        ['detected', logOdds(chanceOf('feat') + chanceOf('fix'))],
        ['detected:refactor', logOdds(chanceOf('refactor'))],
        ['growth', (added - deleted) / (added + deleted + 2)],
        ['files', Math.log(files.length)],
        ['branches:gained', Math.log1p((0,values/* sum */.cz)(files, file => gainedBranches(file).length))],
        ['branches:lost', Math.log1p((0,values/* sum */.cz)(files, file => (0,logic/* branchesOf */.IJ)(file, 'removed').length))],
        ['new:option', Number(isOption)],
        ['new:symbol', Number(name !== undefined)],
        ['tests:grow', Number(growthOf('test') > 2)],
        ['docs:grow', Number(growthOf('docs') > 0)],
        ['issue', Number((0,message_references/* issueReferences */.O)(message).some(({ closes }) => closes))],
    ]);
    const onlyAdds = deleted * 10 <= added;
    const likelyType = isOption || (onlyAdds && name !== undefined) || chanceOf('feat') > chanceOf('fix') ? 'feat' : 'fix';
    return { novelty, onlyAdds, likelyType, features };
}
const reachesUsers = ({ novelty, onlyAdds, features }) => novelty.sort === 'option' ||
    (onlyAdds && novelty.sort !== 'logic') ||
    chanceOfUntruth('type', features) >= behaviour_LEAST_CHANCE;

;// CONCATENATED MODULE: ./src/rules/diff/excess.ts

const LINES_OF_ADJUSTMENT = 20;
const LINES_OF_MODULE = 50;
const STATEMENTS_OF_WORK = 10;
const RENAMING = /\b(?:typos?|spell\w*|renam\w+|naming|lint\w*|eslint|clippy|rubocop|ruff|unused)\b/i;
const ADDING = /^(?:add|implement|introduce|support|let|allow) /i;
const INLINE_TESTS = /\.(?:rs|zig)$/;
function anyLogic(file) {
    const [gained] = (0,logic/* changedLogic */.Hk)(file, 'added');
    const mayBeExample = file.path.endsWith('.py') &&
        file.deleted === 0 &&
        file.status !== 'added' &&
        file.added < LINES_OF_ADJUSTMENT;
    if (mayBeExample)
        return (0,logic/* branchesOf */.IJ)(file, 'added')[0];
    return gained ?? (0,logic/* branchesOf */.IJ)(file, 'removed')[0];
}
function newCondition(file) {
    const gained = (0,logic/* branchesOf */.IJ)(file, 'added');
    const hasMore = gained.length > (0,logic/* branchesOf */.IJ)(file, 'removed').length;
    return gained.find(({ tokens }) => hasMore || tokens.some(token => /^\d/.test(token)));
}
function newStatements(file) {
    const gained = [...(0,logic/* changedLogic */.Hk)(file, 'added')];
    return gained.length - [...(0,logic/* changedLogic */.Hk)(file, 'removed')].length >= STATEMENTS_OF_WORK
        ? gained[0]
        : undefined;
}
function excessFinder({ type, subject }, files) {
    if (RENAMING.test(subject))
        return undefined;
    if (type === 'docs')
        return anyLogic;
    if (type === 'style')
        return file => newCondition(file) ?? newStatements(file);
    if (type === 'chore') {
        if (!ADDING.test(subject) || files.some(({ deleted }) => deleted >= LINES_OF_ADJUSTMENT))
            return undefined;
        return file => (file.status === 'added' && file.added >= LINES_OF_MODULE ? anyLogic(file) : undefined);
    }
    const mayAdjust = files.some(({ kind }) => kind === type);
    return file => {
        if (type === 'test' && INLINE_TESTS.test(file.path))
            return undefined;
        return mayAdjust && file.added < LINES_OF_ADJUSTMENT ? newCondition(file) : anyLogic(file);
    };
}

;// CONCATENATED MODULE: ./src/rules/diff/type-mismatch.ts














const type_mismatch_WORK = {
    test: 'tests',
    ci: 'CI',
    docs: 'documentation',
    comments: 'comments',
    style: 'formatting',
    chore: 'the settings of development tools',
};
const SURELY_DOCS = new RegExp((0,regex/* anyOf */.EB)(/^(?:[^/]+|\.github\/.+)\.(?:md|rst|adoc)$/, /(?:^|\/)(?:docs?|documentation)\/.+\.(?:mdx?|rst|adoc|txt|png|jpe?g|gif|svg|webp)$/, /(?:^|\/)(?:README|CHANGELOG|CONTRIBUTING)[^/]*$/), 'i');
const TOOL_SETTINGS = (0,regex/* regex */.yG) `^${(0,regex/* anyOf */.EB)(/\.(?:github|vscode|husky|idea)\//, /\.(?:editorconfig|eslint|prettier|pre-commit|rubocop|golangci|markdownlint)[^/]*$/, /(?:eslint|prettier|jest|vitest)\.config\.|renovate\.json/)}`;
const PROMPT = /(?:^|\/)(?:SKILL|AGENTS?|CLAUDE|PROMPT)\.md$/i;
const SURELY_A_TEST = /[._-](?:test|spec)\.|\/test_|__|src\/test\/(?:java|kotlin|scala|resources)\//;
const IN_PRODUCT = /(?:.*\/)?(?:(?:src|lib)\/(?:.*\/)?|packages\/)/;
const SHIPPED_HELPER = (0,regex/* regex */.yG) `^(?!.*${SURELY_A_TEST})${IN_PRODUCT}(?:test|spec|fixture|e2e|cypress)s?\/`;
const DIRECTIVE = new RegExp((0,regex/* anyOf */.EB)(/@(?:type|param \{|returns? \{|template|import|deprecated|experimental|beta|internal)/, /@(?:ts-|vite-|jsx|flow|__)|#__|<reference|webpack[A-Z]|sourceMappingURL/, /go:\w|\+build|#cgo|#include|# type:|frozen_string|coding[:=]|# syntax=/));
const type_mismatch_mentions = ({ hunks }, pattern) => hunks.some(({ added, removed }) => [added, removed].some(lines => lines.some(line => pattern.test(line))));
function supportingWork(file) {
    const { kind, path, oldPath } = file;
    if (oldPath && (0,kinds/* kindOfPath */.B)(oldPath) !== kind)
        return undefined;
    if (kind === 'ci')
        return type_mismatch_mentions(file, /\bworkflow_call\b/) ? undefined : 'ci';
    if (kind === 'config')
        return TOOL_SETTINGS.test(path) ? 'chore' : undefined;
    if (kind === 'test')
        return SHIPPED_HELPER.test(path) ? undefined : 'test';
    if (kind === 'docs')
        return SURELY_DOCS.test(path) && !PROMPT.test(path) ? 'docs' : undefined;
    if (kind !== 'source' || file.mode !== file.oldMode || oldPath || !(0,registry/* commentsOf */.u3)(path))
        return undefined;
    if (!(0,languages_code/* isCosmetic */.WZ)(file))
        return undefined;
    if ((0,languages_code/* isFormatOnly */.AZ)(file))
        return (0,size/* linesChanged */.qm)([file]) > 4 ? 'style' : undefined;
    return type_mismatch_mentions(file, DIRECTIVE) ? undefined : 'comments';
}
const shipsCode = (0,values/* memoize */.Bj)(({ paths }) => {
    const sample = paths
        .filter((_, at) => at % Math.ceil(paths.length / 2000) === 0)
        .map(path => ({ path, kind: (0,kinds/* kindOfPath */.B)(path) }));
    const others = sample.filter(({ kind }) => kind === 'docs' || kind === 'ci');
    return sample.filter(logic/* isProduct */.gD).length * 20 > others.length;
});
function releasesNothing(type, files, project) {
    if (files.length === 0 || !files.every(supportingWork) || !shipsCode(project))
        return undefined;
    const found = (0,values/* unique */.Am)(files.map(supportingWork));
    const works = Object.keys(type_mismatch_WORK).filter(work => found.includes(work));
    const fitting = works[0] === 'comments' ? 'docs' : (works[0] ?? null);
    const paths = files.map(({ path }) => path);
    return {
        message: `The type ${(0,util_text/* quote */.hD)(type)} makes a release, but the commit changes only ${(0,util_text/* listing */.RR)(works.map(work => type_mismatch_WORK[work]))} (${(0,util_text/* quotedList */.p4)(paths, { most: 3 })}). Use a type that does not, such as \`${fitting ?? 'chore'}\`.`,
        type: fitting,
    };
}
function hidesLogic(message, files) {
    const excessIn = excessFinder(message, files);
    if (!excessIn)
        return undefined;
    for (const file of files.filter(logic/* isProduct */.gD)) {
        const found = excessIn(file);
        if (!found)
            continue;
        const line = Math.max(1, found.line);
        return {
            message: `The type ${(0,util_text/* quote */.hD)(message.type ?? '')} says that the program behaves as before, but line ${line} of ${(0,util_text/* quote */.hD)(file.path)} changes its logic. Use \`fix\`, \`feat\` or \`refactor\`, or commit that change by itself.`,
            type: file.status === 'added' ? 'feat' : 'fix',
            file: file.path,
            line,
        };
    }
    return undefined;
}
function type_mismatch_describe({ sort, name = '' }) {
    if (sort === 'logic')
        return 'seems to change what the program does';
    return `adds the ${sort} ${(0,util_text/* quote */.hD)(name)}`;
}
function losesRelease(message, change, tentative) {
    const behaviour = mayReachUsers(change) && behaviourOf(message, change);
    if (!behaviour || !reachesUsers(behaviour))
        return undefined;
    const { novelty, likelyType } = behaviour;
    const { file, line } = novelty;
    return {
        message: `The type ${(0,util_text/* quote */.hD)(message.type ?? '')} makes no release, but line ${line} of ${(0,util_text/* quote */.hD)(file)} ${type_mismatch_describe(novelty)}. If users should get that, use \`${likelyType}\`.`,
        type: likelyType,
        file,
        line,
        tentative,
    };
}
const NEW_GUIDE = { before: { 'src/refund.js': 10 }, files: { 'docs/refunds.md': 8 } };
const typeMismatch = (0,rule/* defineRule */.Km)({
    name: 'type-mismatch',
    needs: ['diff'],
    reason: 'The type decides the version. A `fix` that changes only tests releases nothing new, and a `docs`, `chore` or `refactor` commit that changes what users get is never released.',
    cure: 'Use the type that fits the diff, or split the commit.',
    options: {
        strict: rule/* option */.uK.flag(false, 'also give the level to a likely feature or fix, which is otherwise a notice'),
    },
    examples: {
        bad: { message: 'feat: describe refunds', ...NEW_GUIDE },
        good: { message: 'docs: describe refunds', ...NEW_GUIDE },
    },
    check({ message, change, project, config }, { strict }) {
        const { type } = message;
        if (!type || !change || !project || message.breaking)
            return [];
        const releases = (0,types/* declaredBump */.bw)(message, config.types) !== 'none';
        if (message.writtenType === null && /^(?:chore|style)$/.test(type))
            return [];
        let mismatch;
        if (releases && /^(?:feat|fix|perf|security)$/.test(type))
            mismatch = releasesNothing(type, change.files, project);
        else if (!releases && /^(?:docs|style|test|ci|chore)$/.test(type))
            mismatch = hidesLogic(message, change.files);
        if (!releases && /^(?:chore|refactor|docs)$/.test(type) && !message.fromBot)
            mismatch ??= losesRelease(message, change, !strict);
        if (!mismatch)
            return [];
        const { type: fitting, ...problem } = mismatch;
        if (!fitting || !config.allowedTypes.includes(fitting))
            return [problem];
        const scope = (0,util_words/* singular */.cL)(message.scope ?? '') === (0,util_words/* singular */.cL)(fitting) ? null : message.scope;
        return [
            { ...problem, fix: (0,parse/* formatHeader */.RX)({ ...message, type: fitting, scope }, config.grammar), unsafe: true },
        ];
    },
});

// EXTERNAL MODULE: ./src/release/branches.ts
var branches = __nccwpck_require__(4249);
// EXTERNAL MODULE: ./src/util/pattern.ts
var util_pattern = __nccwpck_require__(666);
// EXTERNAL MODULE: ./src/util/version.ts
var version = __nccwpck_require__(6092);
;// CONCATENATED MODULE: ./src/rules/policy/branches.ts








const USUAL_NAME = (0,regex/* anyWord */.Ro)('main master develop dev trunk next alpha beta canary staging production gh-pages');
const LONG_LIVED = (0,regex/* regex */.yG) `^${USUAL_NAME}$|${version/* VERSION_BRANCH */.YX}`;
const TOOL_PREFIX = (0,regex/* anyWord */.Ro)(String.raw `
  dependabot/ renovate/ snyk- revert-\d+- gh-readonly-queue/ changeset-release/ release-please--`);
const NAMED_BY_TOOL = (0,regex/* regex */.yG) `^${TOOL_PREFIX}`;
const PREFIXES = ['feature', 'bugfix', 'hotfix', 'release', 'config', 'skill'];
const branches_WORD = /^(?:[a-z0-9]+|[A-Z][A-Z0-9]+)$/;
const branchName = (0,rule/* defineBranchRule */.Er)({
    name: 'branch-name',
    options: { pattern: rule/* option */.uK.pattern('', 'What a name has to match, in place of `type/some-words`') },
    reason: 'A name such as `fix/cart-rounding` tells what a branch is for in every list of branches.',
    cure: 'Rename the branch with `git branch -m`. `gitwise start` makes well-named ones.',
    examples: {
        bad: { message: 'fix: round totals once', branch: 'my_changes' },
        good: { message: 'fix: round totals once', branch: 'fix/cart-rounding' },
    },
    check({ branch, primaryBranch, config, messages }, { pattern }) {
        if (branch === primaryBranch || LONG_LIVED.test(branch) || NAMED_BY_TOOL.test(branch))
            return [];
        if ((0,branches/* isReleaseBranch */.S9)(branch, primaryBranch, config.release))
            return [];
        if (pattern) {
            const message = `The branch name ${(0,util_text/* quote */.hD)(branch)} does not match ${(0,util_text/* quote */.hD)(pattern)}. Rename it with \`git branch -m\`.`;
            return (0,util_pattern/* matchUserPattern */.zz)(pattern, branch) ? [] : message;
        }
        const [prefix = '', ...rest] = branch.split('/');
        const hasPrefix = rest.length > 0 && (PREFIXES.includes(prefix) || config.allowedTypes.includes(prefix));
        const topic = rest.join('-');
        if (hasPrefix && topic.split(/[-.]/).every(word => branches_WORD.test(word)))
            return [];
        const type = hasPrefix
            ? prefix
            : (messages.find(({ type }) => config.allowedTypes.includes(type ?? ''))?.type ?? 'feature');
        const words = (topic || prefix)
            .replace(/([a-z])([A-Z])/g, '$1-$2')
            .toLowerCase()
            .match(/[a-z0-9]+/g) ?? ['topic'];
        const better = `${type}/${words.filter((word, at) => at > 0 || word !== type || words.length === 1).join('-')}`;
        return `The branch name ${(0,util_text/* quote */.hD)(branch)} is not a type, a slash and lower-case words with hyphens. Rename it, as with ${(0,util_text/* quote */.hD)(`git branch -m ${better}`, 120)}.`;
    },
});
const isMadeByTool = ({ generated, header }) => generated === 'release' || generated === 'initial' || (0,pull_number/* withoutPullNumber */.tg)(header) !== header;
const protectedBranch = (0,rule/* defineBranchRule */.Er)({
    name: 'protected-branch',
    stopsCommit: true,
    options: {
        branches: rule/* option */.uK.list([], 'Globs of the protected branches, in place of the primary branch, `main` and `master`'),
    },
    reason: 'Work that is committed straight to a shared branch skips review and the checks of a pull request.',
    cure: 'Move the work to a branch with `git switch -c`, and open a pull request.',
    examples: {
        bad: { message: 'fix: round totals once', branch: 'main' },
        good: { message: 'fix: round totals once', branch: 'fix/cart-rounding' },
    },
    check({ branch, primaryBranch, direct, messages }, { branches }) {
        const isProtected = branches.length > 0 ? (0,glob/* nameMatcher */.MH)(branches)(branch) : [primaryBranch, 'main', 'master'].includes(branch);
        if (!direct || !isProtected)
            return [];
        const since = messages.slice(messages.findLastIndex(({ generated, header }) => generated === 'merge' && !header.includes(`'${branch}' of `)) + 1);
        if (since.every(isMadeByTool))
            return [];
        return `${(0,util_text/* quote */.hD)(branch)} is protected, and takes changes only through pull requests. Put the work on a branch with \`git switch -c NAME\`.`;
    },
});

// EXTERNAL MODULE: ./src/message/lines.ts
var lines = __nccwpck_require__(5984);
;// CONCATENATED MODULE: ./src/rules/policy/milestone.ts





const ENTRY = /^\s*(?:(#{2,6})|[-*+]|\d+[.)]) +(?:\[([ xX~-])\] +)?(\S.*)/;
const DONE = /^~~|✅|[([](?:done|completed?|shipped|released)[)\]]|^(?:done|completed?|shipped|released)$/i;
const ID = /#\d+\b|\b[a-z]{1,10}-?\d+(?:\.\d+)*\b|\b(?:milestone|phase) \d+(?:\.\d+)*\b/g;
const idsIn = (text) => text.toLowerCase().match(ID) ?? [];
function itemsOf(lines) {
    const entries = lines.map(line => ENTRY.exec(line.slice(0, 300))).filter(entry => entry !== null);
    const isChecklist = entries.some(([, , box]) => box);
    let heading = '';
    return entries.flatMap(([, hashes, box, text = '']) => {
        const title = text.trim();
        if (hashes)
            heading = title;
        if (isChecklist && !box)
            return [];
        const open = box ? box === ' ' : !DONE.test(title) && !DONE.test(heading);
        const words = topicWords(title.toLowerCase().replace(ID, '').replace(/\(.*/, ''));
        return [{ title, open, ids: [...idsIn(title), ...idsIn(heading)], words }];
    });
}
const roadmaps = (0,values/* memoize */.Bj)(() => new Map());
function roadmapOf(project, file) {
    const items = roadmaps(project).get(file) ?? itemsOf(project.texts.get(file)?.split('\n') ?? []);
    roadmaps(project).set(file, items);
    return items;
}
const ROADMAP = { 'ROADMAP.md': '- [x] M1: Basket\n- [ ] M2: Gift cards\n' };
const withoutDot = (path) => path.replace(/^\.\//, '');
const milestone = (0,rule/* defineRule */.Km)({
    name: 'milestone',
    needs: ['diff'],
    options: { file: rule/* option */.uK.text('ROADMAP.md', 'The roadmap: a Markdown checklist, or bullets and headings') },
    reads: ({ file }) => [withoutDot(file)],
    reason: 'A `feat`, `fix` or `perf` commit that names an open item of the roadmap shows which plan it serves.',
    cure: 'Name the item by its id or its title, as in `Milestone: M2`, or add the work to the roadmap.',
    examples: {
        bad: { message: 'feat: add vouchers', before: ROADMAP, files: { 'src/voucher.js': 5 } },
        good: { message: 'feat: add vouchers\n\nMilestone: M2', before: ROADMAP, files: { 'src/voucher.js': 5 } },
    },
    check({ message, change, project }, options) {
        if (!/^(?:feat|fix|perf)$/.test(message.type ?? '') || !change || !project)
            return [];
        const file = withoutDot(options.file);
        if (!project.texts.has(file))
            return `The roadmap ${(0,util_text/* quote */.hD)(file)} is not in the repository. Commit it, or set \`rules.milestone.file\` to its path.`;
        const text = (0,lines/* ownLines */.e$)(message).join('\n');
        const [ids, words] = [new Set(idsIn(text)), new Set(topicWords(text))];
        const isNamed = (item) => item.ids.some(id => ids.has(id)) ||
            (item.words.length > 0 && item.words.filter(word => words.has(word)).length >= item.words.length * 0.66);
        const edited = change.files.find(({ path }) => path === file)?.hunks.flatMap(({ removed }) => removed) ?? [];
        const items = roadmapOf(project, file);
        const open = [...items, ...itemsOf(edited)].filter(item => item.open);
        if (open.some(isNamed))
            return [];
        const done = items.find(isNamed);
        const fault = done
            ? `The item ${(0,util_text/* quote */.hD)(done.title)} of ${(0,util_text/* quote */.hD)(file)} is already done.`
            : `The message names no open item of ${(0,util_text/* quote */.hD)(file)}.`;
        const titles = (0,util_text/* listing */.RR)(open.map(({ title }) => (0,util_text/* quote */.hD)(title, 40)), { most: 3, last: 'or' });
        const cure = titles ? `Name ${titles} in a \`Milestone:\` trailer, or add` : 'Add';
        return `${fault} ${cure} the work to the roadmap.`;
    },
});

// EXTERNAL MODULE: ./src/rules/run.ts
var run = __nccwpck_require__(30);
;// CONCATENATED MODULE: ./src/rules/on-repository.ts













const ON_REPOSITORY = {
    diff: [typeMismatch, scopeMismatch, subjectMismatch, bodyMismatch, breakingUnmarked, mixedConcerns],
    content: [sensitiveFile, conflictMarker, largeFile, debugCode],
    policy: [branchName, protectedBranch, milestone],
    run: [run/* releaseSurprise */.Z0, run/* tagMismatch */.PY, run/* configChanged */.hm],
};


/***/ }),

/***/ 3667:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   c: function() { return /* binding */ presetSetting; },
/* harmony export */   s: function() { return /* binding */ presetRuleNames; }
/* harmony export */ });
const RECOMMENDED = {
    'header-format': 'error',
    'type-enum': 'error',
    'type-case': 'error',
    'header-max-length': 'error',
    autosquash: 'error',
    wip: 'warning',
    'subject-case': 'warning',
    'subject-full-stop': 'warning',
    'subject-imperative': 'warning',
    'subject-vague': 'warning',
    'body-leading-blank': 'warning',
    'body-max-line-length': 'warning',
    'breaking-format': 'warning',
    'release-as': 'warning',
    'body-quality': 'notice',
    'breaking-explained': 'warning',
    'type-mismatch': 'warning',
    'scope-mismatch': 'warning',
    'subject-mismatch': 'notice',
    'body-mismatch': 'notice',
    'breaking-unmarked': 'warning',
    'mixed-concerns': 'notice',
    secret: 'error',
    'sensitive-file': 'error',
    'conflict-marker': 'error',
    'large-file': 'warning',
    'debug-code': 'notice',
    'security-reference': 'notice',
    'release-surprise': 'warning',
    'tag-mismatch': 'warning',
    'config-changed': 'notice',
};
const PRESET_TABLES = {
    recommended: RECOMMENDED,
    plain: { ...RECOMMENDED, 'type-enum': 'off', 'type-case': 'off' },
    area: { ...RECOMMENDED, 'type-enum': 'off', 'type-case': 'off' },
    gitmoji: RECOMMENDED,
    tiered: {
        ...RECOMMENDED,
        'subject-case': 'error',
        'subject-full-stop': 'error',
        'subject-imperative': 'error',
        'subject-vague': 'error',
        'body-leading-blank': 'error',
        'body-max-line-length': { level: 'error', max: 72 },
        'body-quality': { level: 'error', structure: true },
        'breaking-explained': 'error',
        'mixed-concerns': 'warning',
        'debug-code': 'warning',
        'security-reference': 'warning',
        'ai-attribution': 'error',
        'branch-name': 'warning',
        'protected-branch': 'warning',
    },
    conventional: {
        'type-empty': 'error',
        'type-enum': 'error',
        'type-case': 'error',
        'subject-empty': 'error',
        'subject-case': 'error',
        'subject-full-stop': 'error',
        'header-max-length': 'error',
        'header-trim': 'error',
        'header-breaking-change': 'error',
        'body-leading-blank': 'warning',
        'body-max-line-length': 'error',
        'footer-leading-blank': 'warning',
        'footer-max-line-length': 'error',
        'release-surprise': 'notice',
        'config-changed': 'notice',
    },
};
function presetRuleNames(preset) {
    return Object.keys(PRESET_TABLES[preset]);
}
function presetSetting(preset, name) {
    const row = PRESET_TABLES[preset][name] ?? 'off';
    const { level, ...options } = typeof row === 'string' ? { level: row } : row;
    return { level, options };
}


/***/ }),

/***/ 281:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BU: function() { return /* binding */ FAMILIES; },
/* harmony export */   BZ: function() { return /* binding */ rulesIn; },
/* harmony export */   CC: function() { return /* binding */ problem; },
/* harmony export */   Er: function() { return /* binding */ defineBranchRule; },
/* harmony export */   Km: function() { return /* binding */ defineRule; },
/* harmony export */   ib: function() { return /* binding */ optionValues; },
/* harmony export */   uK: function() { return /* binding */ option; },
/* harmony export */   yL: function() { return /* binding */ oneOf; },
/* harmony export */   zs: function() { return /* binding */ hasOptions; }
/* harmony export */ });
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9997);

const ofKind = (kind) => (value, about) => ({ kind, default: value, about });
const option = {
    number: (value, about) => ofKind('number')(value, about),
    text: ofKind('text'),
    flag: ofKind('flag'),
    list: ofKind('list'),
    pattern: ofKind('pattern'),
    patterns: ofKind('patterns'),
    choice: (choices, about) => ({
        kind: 'text',
        default: choices[0],
        about,
        choices,
    }),
    any: ofKind('any'),
};
const FAMILIES = {
    message: 'The message',
    body: 'The body',
    diff: 'The message against the diff',
    content: 'What must not be committed',
    policy: 'Team policy',
    run: 'The release and the config',
    commitlint: "commitlint's rules",
};
const rulesIn = (table) => Object.values(table).flat();
function toProblems(faults) {
    if (!faults)
        return [];
    return Array.isArray(faults) ? faults : [typeof faults === 'string' ? { message: faults } : faults];
}
function defineRule(rule) {
    const faultsIn = rule.check;
    const check = (context, options) => toProblems(faultsIn(context, options));
    return { on: 'message', needs: [], options: {}, ...rule, check };
}
function defineBranchRule(rule) {
    const check = (context, options) => toProblems(rule.check(context, options));
    return { on: 'branch', options: {}, ...rule, check };
}
const problem = (message, fix) => [
    fix === undefined ? { message } : { message, fix },
];
const oneOf = (names) => (0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quotedList */ .p4)([...names], { most: 15, last: 'or' });
function hasOptions(rule, given) {
    return Object.keys(given).every(key => key in rule.options);
}
function optionValues(rule, given) {
    const defaults = Object.entries(rule.options).map(([name, { default: value }]) => [name, value]);
    return { ...Object.fromEntries(defaults), ...given };
}


/***/ }),

/***/ 30:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   PY: function() { return /* binding */ tagMismatch; },
/* harmony export */   Z0: function() { return /* binding */ releaseSurprise; },
/* harmony export */   hm: function() { return /* binding */ configChanged; }
/* harmony export */ });
const releaseSurprise = {
    name: 'release-surprise',
    urgent: true,
    on: 'run',
    reason: 'A release cannot be taken back, so this marks one that is probably not what was meant: a first 1.0.0, a major from a tier 3 type, a revert of a released breaking change, squashed lines or a title that would change the bump, a `Release-As` that is too low, or a tag that is taken. It also gives the reason why a release is held back, which happens at any level of this rule.',
    cure: 'The finding names the setting or the rewording that gives the other result. If the release is meant and is not held back, go ahead.',
    examples: {
        bad: { message: 'docs!: rewrite the guide', released: 'v1.4.0' },
        good: { message: 'docs: rewrite the guide', released: 'v1.4.0' },
    },
    options: {},
};
const tagMismatch = {
    name: 'tag-mismatch',
    urgent: true,
    on: 'run',
    reason: 'On a tag or release event, the tag should be the version that the commits call for.',
    cure: 'Delete the tag and make the one that the finding names, or declare yours with a `Release-As` trailer.',
    examples: null,
    options: {},
};
const configChanged = {
    name: 'config-changed',
    on: 'run',
    reason: 'A pull request that changes the config changes the rules that it and all later work are judged by.',
    cure: 'Review the change to the config with the rest.',
    examples: null,
    options: {},
};


/***/ }),

/***/ 3456:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  n: function() { return /* binding */ checkRepository; }
});

// EXTERNAL MODULE: ./src/message/header.ts + 1 modules
var message_header = __nccwpck_require__(2877);
// EXTERNAL MODULE: ./src/message/pull-number.ts
var pull_number = __nccwpck_require__(2676);
// EXTERNAL MODULE: ./src/util/secrets/scan.ts + 2 modules
var scan = __nccwpck_require__(3976);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __nccwpck_require__(7656);
// EXTERNAL MODULE: ./src/util/regex.ts
var regex = __nccwpck_require__(7107);
// EXTERNAL MODULE: ./src/util/unicode.ts
var unicode = __nccwpck_require__(9351);
;// CONCATENATED MODULE: ./src/analysis/advice/branch-name.ts





const CAMEL_JOINT = (0,unicode/* unicodeWith */.Qv)('g') `(\p{Ll})(\p{Lu}\p{Ll})`;
const ACCENT = (0,unicode/* unicodeWith */.Qv)('g') `\p{M}`;
const LONGEST = 40;
const LONGEST_WORD = 15;
const MOST_WORDS = 4;
const FIX = /^(?:fix(?:e[sd]|ing)?|bugs?|bugfix|patch|repair)$/;
const REFACTOR = /^(?:refactor(?:ing)?|restructure|reorgani[sz]e|cleanup)$/;
const PREFIXES = {
    code: 'feature',
    mixed: 'feature',
    documentation: 'docs',
    configuration: 'config',
    skill: 'skill',
};
const FILLER = (0,regex/* exactWord */.Wg)(`
  a an the and or of to in on at for from with by as is are be it its this that when while so not no into we our my i want need
  should will some all more add adds added update updates make feat chore docs src lib index js ts md json yml yaml`);
function wordsOf(text) {
    const start = (0,pull_number/* withoutPullNumbers */.AE)((0,scan/* redact */.E$)(text)).slice(0, 2000);
    const spaced = CAMEL_JOINT.replace(start, '$1 $2').replace(/['’]/g, '');
    const unaccented = ACCENT.replace(spaced.normalize('NFKD'), '');
    return unaccented.toLowerCase().match(/[a-z0-9]+/g) ?? [];
}
function branchName(sources, workType, lead) {
    const [first = [], ...others] = sources.map(wordsOf);
    const prefix = first.some(word => FIX.test(word))
        ? 'fix'
        : first.some(word => REFACTOR.test(word))
            ? 'refactor'
            : PREFIXES[workType];
    const isKeyword = (word) => !FILLER.test(word) &&
        !FIX.test(word) &&
        !REFACTOR.test(word) &&
        word !== prefix &&
        word.length > 1 &&
        word.length <= LONGEST_WORD;
    let keywords = (0,values/* unique */.Am)(first.filter(isKeyword));
    for (const words of [...others, ['changes'], ['work']])
        if (keywords.length < 2)
            keywords = (0,values/* unique */.Am)([...keywords, ...words.filter(isKeyword)]);
    const name = () => `${prefix}/${[...(lead ? [lead] : []), ...keywords].join('-')}`;
    keywords = keywords.slice(0, MOST_WORDS);
    while (name().length > LONGEST && keywords.length > 1)
        keywords.pop();
    return name();
}

// EXTERNAL MODULE: ./src/analysis/diff/kinds.ts
var kinds = __nccwpck_require__(9875);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __nccwpck_require__(9997);
// EXTERNAL MODULE: ./src/analysis/diff/size.ts
var size = __nccwpck_require__(3895);
;// CONCATENATED MODULE: ./src/analysis/advice/measure.ts



const SIZES = ['trivial', 'minor', 'moderate', 'major'];
const LARGE = { files: 50, lines: 5000 };
function workTypeOfFile({ path }) {
    if (/\.(?:md|rst|txt)$/i.test(path))
        return 'documentation';
    return /\.(?:ya?ml|json|toml|cfg|ini|env)$/i.test(path) ? 'configuration' : 'code';
}
function workTypeOf(files) {
    if (files.filter(({ path }) => /(?:^|\/)skills\//.test(path)).length * 2 > files.length)
        return 'skill';
    return ([...(0,values/* groupBy */.$z)(files, workTypeOfFile)].find(([, some]) => some.length * 5 >= files.length * 4)?.[0] ??
        'mixed');
}
const topFolder = ({ path }) => path.slice(0, Math.max(0, path.indexOf('/')));
function measure(all) {
    const files = all.filter(({ kind }) => kind !== 'lockfile');
    const lockfilesOnly = files.length === 0 && all.length > 0;
    return {
        files: files.length,
        lines: (0,size/* linesChanged */.qm)(files),
        directories: new Set(files.map(topFolder)).size,
        codeLines: (0,size/* linesChanged */.qm)(files.filter(file => workTypeOfFile(file) === 'code')),
        workType: lockfilesOnly ? 'configuration' : workTypeOf(files),
        lockfilesOnly,
    };
}
function describeFigures({ files, lines, directories }) {
    return `${(0,util_text/* plural */.LS)(files, 'file')} and ${(0,util_text/* plural */.LS)(lines, 'line')} in ${(0,util_text/* plural */.LS)(directories, 'directory', 'directories')}`;
}
function sizeOf(figures, limits) {
    const { files, lines, codeLines, lockfilesOnly } = figures;
    if (files > LARGE.files || lines > LARGE.lines) {
        const message = `${describeFigures(figures)} is more than a reviewer can take in. Split it up.`;
        return { size: 'major', warnings: [{ code: 'LARGE_CHANGE', message }] };
    }
    const levelOf = (value, upper) => upper.filter(limit => value > limit).length;
    const levels = ['files', 'lines', 'directories'].map(name => ({
        name,
        level: levelOf(figures[name], limits[name]),
    }));
    const raised = levels.filter(({ level }) => level > 0);
    const lone = raised.length === 1 ? raised[0] : undefined;
    let level = Math.max(...levels.map(each => each.level)) - (lone ? 1 : 0);
    const [fewLines] = limits.lines;
    if (codeLines > fewLines || lockfilesOnly)
        level = Math.max(level, 1);
    if (lines <= fewLines)
        level = Math.min(level, 1);
    const size = SIZES[level] ?? 'major';
    const message = `Only the count of ${lone?.name ?? ''} is above trivial, so this is near a boundary. It is taken as ${size}.`;
    return { size, warnings: lone ? [{ code: 'SCOPE_BOUNDARY', message }] : [] };
}

;// CONCATENATED MODULE: ./src/analysis/advice/estimate.ts




const REBUILDING = (0,regex/* anyWord */.Ro)('rewrit overhaul redesign re-?architect migrat restructur');
const EVERYWHERE = (0,regex/* anyWord */.Ro)('across entire whole throughout everywhere codebase');
const BUILDING = (0,regex/* anyWord */.Ro)('implement feature integrat endpoint refactor reorgani[sz] introduc support');
const CODE_WORD = (0,regex/* anyWord */.Ro)('bug crash function class module api endpoint component tests? feature code');
const TOUCH_UP = (0,regex/* anyWord */.Ro)('typos? spelling one-?liner? wording whitespace');
const SMALL_JOB = (0,regex/* anyWord */.Ro)('fix bug patch repair tweak adjust update rename bump add remove change document');
const SMALL = { files: 2, lines: 30, directories: 1 };
const SIZE_WORDS = [
    [(0,regex/* regexWith */.Et)('i') `\b(?:${REBUILDING}|${EVERYWHERE}\b)`, { files: 10, lines: 400, directories: 4 }],
    [(0,regex/* regexWith */.Et)('i') `\b(?:${TOUCH_UP}|broken link)\b`, { files: 1, lines: 2, directories: 1 }],
    [(0,regex/* regexWith */.Et)('i') `\b(?:${BUILDING}|(?:build|create|new)\b)`, { files: 4, lines: 120, directories: 2 }],
    [(0,regex/* regexWith */.Et)('i') `\b${SMALL_JOB}`, SMALL],
];
const TYPICAL_LINES_A_FILE = [5, 15, 30];
const WORK_WORDS = [
    [/\b(?:docs?|document\w*|readme|guide|changelog|tutorial|typos?)\b/i, 'documentation'],
    [/\b(?:config\w*|settings?|ya?ml|toml|workflow)\b/i, 'configuration'],
    [(0,regex/* regexWith */.Et)('i') `\b(?:${CODE_WORD}\b|refactor|implement)`, 'code'],
];
function estimate_workTypeOf(text, paths) {
    if (paths.length > 0)
        return measure(paths.map(path => ({ path, kind: (0,kinds/* kindOfPath */.B)(path), added: 0, deleted: 0 }))).workType;
    if (/\bskills?\b/i.test(text))
        return 'skill';
    const [only, ...others] = WORK_WORDS.filter(([pattern]) => pattern.test(text));
    if (only)
        return others.length === 0 ? only[1] : 'mixed';
    return /\b(?:fix|add|rewrite|migrate|build)\b/i.test(text) ? 'code' : 'mixed';
}
function estimate(plan) {
    const text = plan.text.slice(0, 10_000);
    const stated = (noun) => Number(new RegExp(`\\b(\\d{1,9}) (?:\\w+ )?${noun}\\b`, 'i').exec(text)?.[1]) || undefined;
    const paths = (0,values/* unique */.Am)(text
        .split(/[\s,;()`"']+/)
        .map(word => word.replace(/\.$/, ''))
        .filter(word => /^[\w./-]*\w\.[a-z]{2,4}$/.test(word)));
    const typical = SIZE_WORDS.find(([pattern]) => pattern.test(text))?.[1];
    const known = {
        files: plan.files ?? stated('files?') ?? (paths.length || undefined),
        lines: plan.lines ?? stated('lines?'),
        directories: plan.directories ?? stated('(?:director|folder)\\w*'),
    };
    const fallback = typical ?? SMALL;
    const files = known.files ?? (known.lines === undefined ? fallback.files : Math.ceil(known.lines / 40));
    const lines = known.lines ??
        (known.files === undefined || files === fallback.files
            ? fallback.lines
            : files * (TYPICAL_LINES_A_FILE[files - 1] ?? 30));
    const directories = known.directories ??
        Math.min(files, files === fallback.files ? fallback.directories : Math.ceil(files / 3));
    const workType = estimate_workTypeOf(text, paths);
    const codeLines = workType === 'code' || workType === 'mixed' ? lines : 0;
    return {
        figures: { files, lines, directories, codeLines, workType, lockfilesOnly: false },
        isBlind: !typical && Object.values(known).every(count => count === undefined),
    };
}

;// CONCATENATED MODULE: ./src/analysis/advice/strategy.ts
function bySize(size, workType, onPrimary) {
    const branch = onPrimary ? 'create-feature-branch' : 'use-current-branch';
    switch (size) {
        case 'trivial': {
            const stays = !onPrimary && (workType === 'code' || workType === 'mixed');
            return { branch: stays ? branch : 'direct-commit', push: 'stay-local', pr: 'no-pr-needed' };
        }
        case 'minor': {
            const pr = workType === 'documentation' ? 'no-pr-needed' : 'consider-pr';
            return { branch, push: 'push-after-review', pr };
        }
        case 'moderate':
            return { branch, push: 'push-now', pr: 'create-pr' };
        case 'major':
            return { branch: 'create-feature-branch', push: 'push-now', pr: 'create-pr' };
    }
}
function chooseActions(size, workType, { branch, primaryBranch, hasRemote, stage }) {
    const actions = bySize(size, workType, branch === primaryBranch);
    const warnings = [];
    function override(key, action, because) {
        const message = `${because}, so ${actions[key]} becomes ${action}.`;
        if (actions[key] !== action)
            warnings.push({ code: 'CONSISTENCY_OVERRIDE', message });
        actions[key] = action;
    }
    if (!hasRemote)
        override('push', 'stay-local', 'There is no remote');
    if (!hasRemote && actions.pr === 'create-pr')
        override('pr', 'consider-pr', 'There is no remote');
    if (branch === null)
        override('branch', 'create-feature-branch', 'The head is detached');
    else if (stage === 'committed' && branch !== primaryBranch)
        override('branch', 'use-current-branch', 'The work is already committed on this branch');
    return { actions, warnings };
}
const NOTHING_TO_DO = {
    branch: {
        action: 'use-current-branch',
        suggested_name: null,
        rationale: 'The work has landed, so it needs no branch.',
    },
    push: { action: 'stay-local', rationale: 'The work has landed, so this advice asks for no push.' },
    pr: { action: 'no-pr-needed', rationale: 'The work has landed, so it needs no pull request.' },
};
const ACTION_PHRASES = {
    'direct-commit': 'commit it directly',
    'use-current-branch': 'keep it on this branch',
    'create-feature-branch': 'give it a branch of its own',
    'stay-local': 'keep it local for now',
    'push-after-review': 'push once you have read it through',
    'push-now': 'push it now',
    'no-pr-needed': 'no pull request is needed',
    'consider-pr': 'consider a pull request',
    'create-pr': 'open a pull request',
};
const MEANINGS = {
    trivial: {
        branch: 'is easy to check and to undo',
        push: 'would cost little to redo',
        pr: 'leaves little to review',
    },
    minor: {
        branch: 'is small, but worth keeping apart',
        push: 'is quick to read through',
        pr: 'is quick to review',
    },
    moderate: {
        branch: 'is enough to disturb other work',
        push: 'is worth a backup',
        pr: 'deserves a second reader',
    },
    major: {
        branch: 'needs room of its own',
        push: 'is too much to keep on one machine',
        pr: 'needs a review',
    },
};
function explainActions(actions, size, figures, name, hasRemote) {
    const rationale = (key, more = '') => `A ${size} change of ${figures} ${MEANINGS[size][key]}: ${ACTION_PHRASES[actions[key]]}${more}.`;
    const creates = actions.branch === 'create-feature-branch';
    const smaller = size === 'major' ? ', and see whether it can go in as several smaller pull requests' : '';
    const noRemote = hasRemote || size === 'trivial' ? '' : ', because there is no remote yet';
    return {
        branch: {
            action: actions.branch,
            suggested_name: creates ? name : null,
            rationale: rationale('branch', creates ? `, such as ${name}` : ''),
        },
        push: { action: actions.push, rationale: rationale('push', noRemote) },
        pr: { action: actions.pr, rationale: rationale('pr', smaller) },
    };
}

// EXTERNAL MODULE: ./src/util/paths.ts
var util_paths = __nccwpck_require__(4964);
;// CONCATENATED MODULE: ./src/analysis/advice/advise.ts







const CONFIDENCES = ['high', 'medium', 'low'];
const UNDECIDED = { branch: null, push: null, pr: null };
const NO_REPOSITORY = {
    branch: null,
    primaryBranch: 'main',
    hasRemote: false,
    stage: 'uncommitted',
};
const BEFORE_INIT = { branch: 'create-feature-branch', push: 'stay-local', pr: 'no-pr-needed' };
function nameSources(work) {
    if ('text' in work)
        return [work.text];
    const headers = work.headers.map(header => {
        const { prefix, type, scope, subject } = (0,message_header/* parseHeader */.RW)(header, work.grammar);
        return type === null ? header : `${type} ${prefix} ${scope ?? ''} ${subject}`;
    });
    const weightiest = headers.find(header => /^(?:feat|fix)\b/i.test(header)) ?? headers[0];
    const paths = work.files
        .toSorted((a, b) => (0,size/* linesChanged */.qm)([b]) - (0,size/* linesChanged */.qm)([a]))
        .slice(0, 5)
        .map(({ path }) => `${(0,util_paths/* nameOf */.Vb)((0,util_paths/* folderOf */.yS)(path))} ${(0,util_paths/* nameOf */.Vb)(path).replace(/\.\w+$/, '')}`);
    return [weightiest ?? '', ...paths];
}
function obstacle({ situation, work }) {
    if (situation === null) {
        const message = `This is not a git repository. Run \`git init\`${'text' in work ? ' before you start' : ', or go to one'}.`;
        return { code: 'GIT_NOT_INITIALIZED', message };
    }
    const { operation } = situation;
    return operation
        ? {
            code: `${operation.toUpperCase()}_IN_PROGRESS`,
            message: `A ${operation} is under way. Finish or abort it, and ask again.`,
        }
        : undefined;
}
function advise(input) {
    const { work, limits, now } = input;
    const situation = input.situation ?? NO_REPOSITORY;
    const { branch, primaryBranch, hasRemote, stage } = situation;
    const isPlan = 'text' in work;
    const { figures, isBlind } = isPlan ? estimate(work) : { figures: measure(work.files), isBlind: false };
    const { size, warnings: onSize } = isBlind
        ? { size: 'minor', warnings: [] }
        : sizeOf(figures, limits);
    const has = (code) => onSize.some(warning => warning.code === code);
    const described = figures.lockfilesOnly
        ? 'lockfiles alone'
        : `${isPlan ? 'about ' : ''}${describeFigures(figures)}`;
    const blocked = obstacle(input);
    const isUndecided = blocked !== undefined && (input.situation !== null || !isPlan);
    function decide() {
        const warnings = blocked ? [blocked, ...onSize] : onSize;
        if (isUndecided)
            return { strategy: UNDECIDED, warnings, summary: blocked.message };
        const summary = (steps) => !isPlan && work.files.length === 0
            ? 'There are no changes to advise on.'
            : `A ${size} change of ${described}${steps}.`;
        if (stage === 'landed')
            return { strategy: NOTHING_TO_DO, warnings, summary: summary('') };
        const { actions, warnings: overrides } = input.situation
            ? chooseActions(size, figures.workType, situation)
            : { actions: BEFORE_INIT, warnings: [] };
        const name = branchName(nameSources(work), figures.workType);
        const steps = [actions.branch, actions.push, actions.pr].map(action => ACTION_PHRASES[action]);
        return {
            strategy: explainActions(actions, size, described, name, hasRemote),
            warnings: [...warnings, ...overrides],
            summary: summary(`: ${steps.join('; ')}`),
        };
    }
    const isUnusual = branch === null || input.situation?.hasCommits === false || has('LARGE_CHANGE');
    const doubts = Math.max(Number(isPlan) + Number(has('SCOPE_BOUNDARY')), Number(isUnusual));
    const confidence = isBlind || !input.situation ? 'low' : (CONFIDENCES[doubts] ?? 'low');
    const recommendation = {
        version: '1.0',
        timestamp: now.toISOString().replace(/\.\d+Z$/, 'Z'),
        mode: isPlan ? 'pre-work' : 'post-work',
        confidence: isUndecided ? 'none' : confidence,
        analysis: {
            files_changed: figures.files,
            lines_changed: figures.lines,
            directories_spanned: figures.directories,
            work_type: figures.workType,
            scope: size,
        },
        context: {
            current_branch: branch,
            primary_branch: primaryBranch,
            is_on_main: branch === primaryBranch,
            has_remote: hasRemote,
        },
        ...decide(),
    };
    return { git_strategy_recommendation: recommendation };
}

;// CONCATENATED MODULE: ./src/analysis/advice/split.ts



const MOST_PARTS = 5;
const CONTAINER = /^(?:src|lib|app|apps|packages|crates|services|tests?|__tests__)$/;
function areaOf({ path }) {
    const folders = path.split('/').slice(0, -1);
    return folders.find(folder => !CONTAINER.test(folder)) ?? '';
}
function splitLines(commits, files) {
    const topics = (0,values/* groupBy */.$z)(commits.filter(({ skipped, tier, type }) => !skipped && type !== null && tier === 1), ({ type, scope }) => `${type ?? ''}${scope ? `(${scope})` : ''}`);
    if (topics.size > 1)
        return [...topics].slice(0, MOST_PARTS).map(([topic, some]) => {
            const hashes = some.map(({ hash }) => (0,util_text/* shortHash */.BC)(hash ?? ''));
            return `${(0,util_text/* quote */.hD)(topic)}: ${(0,util_text/* listing */.RR)(hashes, { most: 4 })}`;
        });
    const withoutLockfiles = files.filter(({ kind }) => kind !== 'lockfile');
    const areas = [...(0,values/* groupBy */.$z)(withoutLockfiles, areaOf)]
        .map(([area, some]) => ({ area, count: some.length, lines: (0,size/* linesChanged */.qm)(some) }))
        .filter(({ area, lines }) => area !== '' && lines * 10 >= (0,size/* linesChanged */.qm)(files))
        .sort((a, b) => b.lines - a.lines)
        .slice(0, MOST_PARTS);
    if (areas.length < 2)
        return [];
    return areas.map(({ area, count, lines }) => `${(0,util_text/* quote */.hD)(area)}: ${(0,util_text/* plural */.LS)(count, 'file')}, ${(0,util_text/* plural */.LS)(lines, 'line')}`);
}

// EXTERNAL MODULE: ./src/message/parse.ts
var parse = __nccwpck_require__(5900);
// EXTERNAL MODULE: ./src/rules/on-message.ts + 15 modules
var on_message = __nccwpck_require__(4174);
// EXTERNAL MODULE: ./src/rules/rule.ts
var rules_rule = __nccwpck_require__(281);
;// CONCATENATED MODULE: ./src/rules/load.ts


async function ruleFinder(config, alone) {
    if (config.customRules.size > 0) {
        const { findRule } = await Promise.all(/* import() */[__nccwpck_require__.e(912), __nccwpck_require__.e(161)]).then(__nccwpck_require__.bind(__nccwpck_require__, 5161));
        return name => findRule(name, config);
    }
    const rules = alone
        ? on_message/* messageRules */.V
        : [...on_message/* messageRules */.V, ...(0,rules_rule/* rulesIn */.BZ)((await Promise.resolve(/* import() */).then(__nccwpck_require__.bind(__nccwpck_require__, 9243))).ON_REPOSITORY)];
    const byName = new Map(rules.map(rule => [rule.name, rule]));
    const isLoaded = (name) => {
        const rule = byName.get(name);
        return rule !== undefined && (0,rules_rule/* hasOptions */.zs)(rule, config.rules.get(name)?.options ?? {});
    };
    const named = config.layers.flatMap(({ settings }) => Object.keys(settings.rules ?? {}));
    if (config.preset !== 'conventional' && named.every(isLoaded))
        return name => byName.get(name);
    const { findBuiltInRule } = await Promise.all(/* import() */[__nccwpck_require__.e(912), __nccwpck_require__.e(43)]).then(__nccwpck_require__.bind(__nccwpck_require__, 9281));
    return name => findBuiltInRule(name, config);
}

;// CONCATENATED MODULE: ./src/engine/enabled.ts




async function enabledRules(config, { alone = false } = {}) {
    if (config.mode === 'disabled')
        return [];
    const find = await ruleFinder(config, alone);
    return [...config.rules].flatMap(([name, { level, options }]) => {
        const rule = find(name);
        return rule && level !== 'off' ? [{ rule, level, options: (0,rules_rule/* optionValues */.ib)(rule, options) }] : [];
    });
}
async function forDraft(config) {
    const rules = new Map(config.rules);
    for (const { rule, options } of await enabledRules(config))
        if (rule.draftLevel)
            rules.set(rule.name, { level: rule.draftLevel, options });
    return { ...config, rules };
}
function toFinding(rule, level, { message, tentative, ...rest }) {
    return { rule, level: tentative ? 'notice' : level, message: (0,util_text/* detach */.Yo)(message), ...rest };
}
function runFindings({ rules, mode }, { name }, about, messages) {
    const level = mode === 'disabled' ? 'off' : (rules.get(name)?.level ?? 'off');
    return level === 'off' ? [] : messages.map(message => ({ ...toFinding(name, level, { message }), about }));
}
async function branchFindings(config, { branch, primaryBranch, direct }, judged) {
    if (branch === null || judged.length === 0)
        return [];
    return (await enabledRules(config)).flatMap(({ rule, level, options }) => {
        if (rule.on !== 'branch')
            return [];
        const messages = judged.map(({ message }) => (0,parse/* parseMessage */.vY)(message, config.grammar));
        return rule
            .check({ config, branch, primaryBranch, direct, messages }, options)
            .map(problem => ({ ...toFinding(rule.name, level, problem), about: 'branch' }));
    });
}

// EXTERNAL MODULE: ./src/model/change.ts
var change = __nccwpck_require__(249);
;// CONCATENATED MODULE: ./src/engine/gaps.ts


const MOST_NAMED = 5;
const KINDS = {
    cut: ['message is', 'messages are', 'past the limit of 1 MiB, and only the start was read'],
    unread: [
        'body is',
        'bodies are',
        'in a language that the scorer cannot read, and scored on structure alone',
    ],
    binary: ['file is', 'files are', 'binary or past the limit of 8 MiB, and not searched'],
    lines: [
        'file is',
        'files are',
        'in a commit that changes more than the limit of 16 MiB of text, and searched only in part',
    ],
    submodule: ['submodule is', 'submodules are', 'not looked into'],
    api: ['part of the public API is', 'parts of the public API are', 'not compared'],
};
function unreadPart({ status, binary, cut, mode, blob, oldBlob }) {
    if (status === 'deleted' || blob === oldBlob)
        return undefined;
    return mode === change/* SUBMODULE */.N ? 'submodule' : binary ? 'binary' : cut ? 'lines' : undefined;
}
class Gaps {
    constructor({ layers }, known = []) {
        this.found = new Map();
        this.lines = [...known, ...layers.flatMap(({ gaps }) => gaps ?? [])];
    }
    note({ commit, body, change }) {
        if (commit.cut || (body?.unread && body.needed)) {
            const name = commit.hash === null ? 'this one' : (0,util_text/* shortHash */.BC)(commit.hash);
            this.add(commit.cut ? 'cut' : 'unread', name);
        }
        if (!change)
            return;
        for (const file of change.files) {
            const kind = unreadPart(file);
            if (kind)
                this.add(kind, (0,util_text/* quote */.hD)(file.path));
        }
    }
    noteApi(gaps) {
        for (const { file, problem } of gaps)
            this.add('api', `${(0,util_text/* quote */.hD)(file)} ${problem}`);
    }
    list() {
        const counted = [...this.found]
            .sort(([a], [b]) => (a < b ? -1 : 1))
            .map(([kind, names]) => {
            const [one, many, fate] = KINDS[kind];
            return `${(0,util_text/* plural */.LS)(names.size, one, many)} ${fate}: ${(0,util_text/* listing */.RR)([...names].sort(), { most: MOST_NAMED })}.`;
        });
        return [...this.lines, ...counted];
    }
    add(kind, name) {
        this.found.set(kind, (this.found.get(kind) ?? new Set()).add(name));
    }
}
function gaps_apiGapLines(found) {
    const gaps = new Gaps({ layers: [] });
    gaps.noteApi(found);
    return gaps.list();
}

// EXTERNAL MODULE: ./src/message/types.ts
var message_types = __nccwpck_require__(3274);
// EXTERNAL MODULE: ./src/util/version.ts
var version = __nccwpck_require__(6092);
;// CONCATENATED MODULE: ./src/rules/commitlint/ignored.ts


const GENERATED = (0,regex/* regex */.yG) `^${(0,regex/* anyOf */.EB)(/Merge (?:pull request|branch |tag |remote-tracking branch|.* into )/, /Merged (?:.*in(?:to)? |PR .*: )|Automatic merge|Auto-merged .* into /, /[Rr]e(?:vert|apply) |(?:amend|fixup|squash)!/)}`;
const LONGEST_RELEASE_HEADER = 300;
function namesRelease(header) {
    if (header.length > LONGEST_RELEASE_HEADER || !/\d\.\d/.test(header))
        return false;
    const rest = header
        .replace(/^chore(?:\([^)]+\))?:/, '')
        .replace(/\[(?:skip|ci)[-\s](?:skip|ci)\]/i, '')
        .replace(/\((?:skip|ci)[-\s](?:skip|ci)\)/i, '');
    return (0,version/* isSemVer */.R6)(rest.trim());
}
function isIgnoredByCommitlint(message, config) {
    if (config.commitlint['default-ignores'] === false)
        return false;
    return GENERATED.test(message.text) || namesRelease(message.header);
}

// EXTERNAL MODULE: ./src/util/pattern.ts
var util_pattern = __nccwpck_require__(666);
;// CONCATENATED MODULE: ./src/engine/ignore.ts

function withoutAllowed(findings, message) {
    if (findings.length === 0 || !/gitwise-allow/i.test(message.text))
        return findings;
    const allowed = message.trailers
        .filter(({ key }) => key.toLowerCase() === 'gitwise-allow')
        .flatMap(({ value }) => value.toLowerCase().split(/[\s,]+/));
    return findings.filter(({ rule, level }) => level === 'error' || !allowed.includes(rule));
}
function ignoring({ authors, headers, commits }) {
    const names = new Set(authors.map(author => author.toLowerCase()));
    const prefixes = commits.map(prefix => prefix.toLowerCase());
    if (authors.length + headers.length + commits.length === 0)
        return () => null;
    return ({ hash, author }, { header }) => {
        if (hash !== null && prefixes.some(prefix => hash.startsWith(prefix)))
            return 'wholly';
        const forms = author && names.size > 0 ? [author.name, author.email, `${author.name} <${author.email}>`] : [];
        if (forms.some(form => names.has(form.toLowerCase())))
            return 'message';
        return headers.some(pattern => (0,util_pattern/* matchUserPattern */.zz)(pattern, header)) ? 'message' : null;
    };
}

;// CONCATENATED MODULE: ./src/engine/judge.ts






const isAllowedType = ({ message: { type }, config }) => type !== null && config.allowedTypes.includes(type);
const demandsBody = ({ rule, level }) => level === 'error' && rule.needs.includes('body');
function findingsOf(rules, context) {
    const findings = [];
    rules.forEach(({ rule, level, options }) => {
        context.level = level;
        const problems = rule.check(context, options);
        if (problems.length > 0)
            for (const problem of problems)
                findings.push(toFinding(rule.name, level, problem));
    });
    return withoutAllowed(findings, context.message);
}
function reportOn({ commit, message, config, tier, body, detected }, spared, findings) {
    const { header, text, type, scope, breaking } = message;
    const bump = (0,message_types/* declaredBump */.bw)(message, config.types);
    return {
        hash: commit.hash,
        header,
        message: text,
        skipped: spared !== 'nothing',
        type,
        scope,
        breaking,
        tier,
        bump,
        body,
        detected,
        findings,
    };
}
let scorer;
let detector;
class Judge {
    constructor(config, depth, gaps, rules, withoutIgnoredPaths) {
        this.config = config;
        this.depth = depth;
        this.gaps = gaps;
        this.rules = rules;
        this.withoutIgnoredPaths = withoutIgnoredPaths;
        const beyondRules = depth === 'everything' ? ['diff', 'body', 'detected'] : [];
        const needs = new Set([...rules.flatMap(({ rule }) => rule.needs), ...beyondRules]);
        if (depth === 'rules' && needs.has('diff'))
            needs.add('detected');
        this.needs = needs;
        this.ignores = ignoring(config.ignore);
        this.rulesWhenSpared = {
            nothing: rules,
            generated: rules.filter(({ rule }) => rule.on === 'content' || rule.seesGenerated),
            message: rules.filter(({ rule }) => rule.on === 'content'),
            wholly: [],
        };
    }
    static async under(config, depth, gaps, { alone = false } = {}) {
        const all = await enabledRules(config, { alone });
        const rules = all.filter((enabled) => 'needs' in enabled.rule);
        const { paths } = config.ignore;
        const filter = alone || paths.length === 0 ? undefined : (await __nccwpck_require__.e(/* import() */ 886).then(__nccwpck_require__.bind(__nccwpck_require__, 4886))).withoutPaths(paths);
        return new Judge(config, depth, gaps, rules, filter ?? (change => change));
    }
    get needsDiff() {
        return this.needs.has('diff');
    }
    get needsBreaks() {
        return this.needs.has('breaks');
    }
    get reads() {
        return this.rules.flatMap(({ rule, options }) => rule.reads?.(options) ?? []);
    }
    async judge(given) {
        const context = this.contextOf(given);
        const spared = this.sparing(given, context.message);
        if (spared === 'nothing')
            await this.analyse(context, given);
        return reportOn(context, spared, this.findingsOn(context, spared));
    }
    async faultyMessages(commits, branch) {
        const reports = [];
        for (const commit of commits) {
            const given = { commit, source: 'range', branch };
            const context = this.contextOf(given);
            const spared = this.sparing(given, context.message);
            if (spared === 'nothing' && (this.wantsType(context) || this.wantsScore(context)))
                await this.analyse(context, given);
            const findings = this.findingsOn(context, spared);
            if (findings.length > 0)
                reports.push(reportOn(context, spared, findings));
        }
        return reports;
    }
    async analyse(context, given) {
        const { config, message, change, project } = context;
        if (this.wantsType(context)) {
            detector ??= await Promise.resolve(/* import() */).then(__nccwpck_require__.bind(__nccwpck_require__, 3734));
            context.detected = detector.detect({ message, change: given.change ?? null, project, config });
        }
        const likelyType = isAllowedType(context) ? message.type : (context.detected?.type ?? message.type);
        context.tier = (0,message_types/* tierOf */.kx)(likelyType, message.breaking, config.types);
        if (this.wantsScore(context)) {
            scorer ??= await __nccwpck_require__.e(/* import() */ 971).then(__nccwpck_require__.bind(__nccwpck_require__, 2971));
            const { fromBot } = message;
            context.body = scorer.scoreBody({ message, type: likelyType, tier: context.tier, change, fromBot });
        }
        const mayHideBreak = !message.breaking && message.type !== 'revert';
        if (mayHideBreak && change && given.readBreaks && this.needsBreaks) {
            const { breaks, gaps } = await given.readBreaks(change);
            context.breaks = breaks;
            this.gaps.noteApi(gaps);
        }
    }
    findingsOn(context, spared) {
        if (spared !== 'wholly')
            this.gaps.note(context);
        return findingsOf(this.rulesWhenSpared[spared], context);
    }
    contextOf(given) {
        const { commit, change: whole = null, project = null, branch = null, suffix = '', source } = given;
        const change = whole && this.withoutIgnoredPaths(whole);
        const message = (0,parse/* parseMessage */.vY)((0,scan/* redact */.E$)(commit.text), this.config.grammar, commit);
        return {
            commit,
            message,
            config: this.config,
            level: 'error',
            tier: (0,message_types/* tierOf */.kx)(message.type, message.breaking, this.config.types),
            change,
            hasIgnoredFiles: change?.files.length !== whole?.files.length,
            project,
            body: null,
            detected: null,
            breaks: undefined,
            source,
            branch,
            suffix,
        };
    }
    sparing({ commit, spared, contentOnly }, message) {
        const { config } = this;
        const ignored = spared ? 'wholly' : this.ignores(commit, message);
        if (ignored !== null || contentOnly)
            return ignored ?? 'message';
        const isGenerated = config.preset === 'conventional' ? isIgnoredByCommitlint(message, config) : message.generated !== null;
        return isGenerated ? 'generated' : 'nothing';
    }
    wantsType(context) {
        const { preset, mode } = this.config;
        if (this.needs.has('detected'))
            return true;
        return preset !== 'conventional' && mode !== 'disabled' && !isAllowedType(context);
    }
    wantsScore({ tier, change, message }) {
        if (!this.needs.has('body'))
            return false;
        if (this.depth !== 'verdict')
            return true;
        return tier < 3 && (change !== null || message.breaking || this.rules.some(demandsBody));
    }
}

// EXTERNAL MODULE: ./src/engine/report.ts
var report = __nccwpck_require__(594);
// EXTERNAL MODULE: ./src/git/diff.ts + 3 modules
var diff = __nccwpck_require__(1611);
// EXTERNAL MODULE: ./src/analysis/api/options.ts
var options = __nccwpck_require__(3143);
;// CONCATENATED MODULE: ./src/languages/api/readers.ts
const API_LANGUAGES = [
    {
        sources: /^(?!.*(?:__\w+__\/|\.(?:test|spec|stories|bench)(?:-d)?\.)).*\.[cm]?[jt]sx?$/,
        manifests: /(?:^|\/)package\.json$/,
        load: () => __nccwpck_require__.e(/* import() */ 359).then(__nccwpck_require__.bind(__nccwpck_require__, 359)),
    },
    {
        sources: /(?:^|\/)[^._/][^/]*(?<!_test)\.go$/,
        manifests: /(?:^|\/)go\.mod$/,
        load: () => __nccwpck_require__.e(/* import() */ 159).then(__nccwpck_require__.bind(__nccwpck_require__, 6159)),
    },
    {
        sources: /(?:^|\/)(?!test_|conftest\.)[^/]*(?<!_test)\.pyi?$/,
        manifests: /(?:^|\/)(?:pyproject\.toml|setup\.cfg|setup\.py|py\.typed)$/,
        load: () => __nccwpck_require__.e(/* import() */ 797).then(__nccwpck_require__.bind(__nccwpck_require__, 2797)),
    },
    {
        sources: /\.rs$/,
        manifests: /(?:^|\/)Cargo\.toml$/,
        load: () => __nccwpck_require__.e(/* import() */ 779).then(__nccwpck_require__.bind(__nccwpck_require__, 4779)),
    },
    {
        sources: /^(?!(?:.*\/)?src\/\w*[tT]est\w*\/).*\.java$/,
        manifests: /(?:^|\/)(?:pom\.xml|(?:build|settings)\.gradle(?:\.kts)?)$/,
        load: () => __nccwpck_require__.e(/* import() */ 414).then(__nccwpck_require__.bind(__nccwpck_require__, 4414)),
    },
];
const belongsTo = ({ sources, manifests }, path) => sources.test(path) || manifests.test(path);

;// CONCATENATED MODULE: ./src/analysis/api/folders.ts
const EMPTY_FOLDER = { files: new Map(), folders: new Map() };
function blobAt(top, path) {
    const names = path.split('/');
    const name = names.pop() ?? '';
    return names.reduce((folder, each) => folder?.folders.get(each), top)?.files.get(name);
}
function changedPaths(before, after, prefix = '', found = []) {
    if (before === after)
        return found;
    for (const [name, blob] of before.files)
        if (after.files.get(name) !== blob)
            found.push(prefix + name);
    for (const name of after.files.keys())
        if (!before.files.has(name))
            found.push(prefix + name);
    for (const name of new Set([...before.folders.keys(), ...after.folders.keys()])) {
        const [was = EMPTY_FOLDER, is = EMPTY_FOLDER] = [before.folders.get(name), after.folders.get(name)];
        changedPaths(was, is, `${prefix}${name}/`, found);
    }
    return found;
}
function withFile(folder, [name = '', ...below], blob) {
    if (below.length > 0) {
        const inner = withFile(folder.folders.get(name) ?? EMPTY_FOLDER, below, blob);
        return { ...folder, folders: new Map(folder.folders).set(name, inner) };
    }
    const files = new Map(folder.files);
    if (blob === null)
        files.delete(name);
    else
        files.set(name, blob);
    return { ...folder, files };
}
function withChanges(top, changes) {
    const gone = changes.flatMap(({ path, oldPath, status }) => (status === 'deleted' ? path : (oldPath ?? [])));
    return changes
        .filter(({ status }) => status !== 'deleted')
        .reduce((folder, { path, blob }) => withFile(folder, path.split('/'), blob), gone.reduce((folder, path) => withFile(folder, path.split('/'), null), top));
}
function pathLister(wanted) {
    const known = new WeakMap();
    function list(folder, prefix) {
        let paths = known.get(folder);
        if (!paths) {
            const own = Array.from(folder.files.keys(), name => prefix + name).filter(wanted);
            paths = own.concat(...Array.from(folder.folders, ([name, inner]) => list(inner, `${prefix}${name}/`)));
            known.set(folder, paths);
        }
        return paths;
    }
    return top => list(top, '');
}

// EXTERNAL MODULE: ./src/release/series.ts
var release_series = __nccwpck_require__(2744);
;// CONCATENATED MODULE: ./src/tasks/api/releases.ts


function baselineAt({ root, packages }, path) {
    const around = (0,util_paths/* pathAndFolders */.QT)(path).map(folder => packages.find(({ series }) => series.package?.path === folder));
    return around.find(Boolean) ?? root;
}
function lastReleaseIn(releases, commit, path) {
    const { graph } = releases.history;
    const reached = graph.reachable([commit]);
    const tags = [...baselineAt(releases, path).tags, ...releases.root.tags];
    return tags.find(tag => (0,release_series/* isStable */.MQ)(tag) && graph.has(reached, tag.commit))?.commit;
}
function startOfUnreleased(releases, { released }, tip) {
    if (released.length === 0)
        return undefined;
    const { graph } = releases.history;
    const reached = graph.reachable([tip]);
    const held = released.find(commit => graph.has(reached, commit));
    if (held)
        return held;
    const unshared = new Set(graph.range(released, [tip]));
    return graph.range(released, []).findLast(commit => !unshared.has(commit));
}

;// CONCATENATED MODULE: ./src/tasks/api/runs.ts
const SHORT_RANGE = 200;
const RUN_LENGTHS = [Infinity, 256, 16];
function runsOf(commits, tagged) {
    const runs = new Map();
    if (commits.length <= SHORT_RANGE)
        return runs;
    let [open, length] = [[], 0];
    for (const { hash, parents } of commits) {
        const [parent] = parents;
        if (!parent || parents.length > 1)
            continue;
        if (open[0]?.to !== parent || tagged.has(parent))
            length = 0;
        open = RUN_LENGTHS.map((most, at) => (length % most > 0 && open[at]) || { from: parent, to: hash });
        for (const run of open)
            run.to = hash;
        runs.set(hash, open);
        length++;
    }
    const sizes = new Map();
    for (const own of runs.values())
        for (const run of own)
            sizes.set(run, (sizes.get(run) ?? 0) + 1);
    const isWorthIt = (run, at, own) => (sizes.get(run) ?? 0) > 2 && sizes.get(run) !== (own[at - 1] && sizes.get(own[at - 1] ?? run));
    return new Map(Array.from(runs, ([hash, own]) => [hash, own.filter(isWorthIt)]));
}

// EXTERNAL MODULE: ./src/util/limits.ts
var limits = __nccwpck_require__(6566);
;// CONCATENATED MODULE: ./src/util/recent.ts
class Recent {
    constructor(most) {
        this.most = most;
        this.entries = new Map();
    }
    get(key, compute) {
        const value = this.entries.get(key) ?? compute();
        this.entries.delete(key);
        this.entries.set(key, value);
        if (this.entries.size > this.most)
            this.entries.delete(this.entries.keys().next().value);
        return value;
    }
    values() {
        return [...this.entries.values()];
    }
}

// EXTERNAL MODULE: ./src/util/time-limit.ts + 1 modules
var time_limit = __nccwpck_require__(7425);
;// CONCATENATED MODULE: ./src/analysis/api/signatures.ts

const LONGEST_TYPE = 60;
const shown = ({ text }) => (0,util_text/* quote */.hD)((0,util_text/* shorten */.ml)(text, LONGEST_TYPE));
function fits(before, after, flow, { rules, context }) {
    return rules.fits?.(before, after, flow, context) ?? before.text === after.text;
}
function typeBreak(before, after, flow, judge) {
    if (!before || !after || fits(before, after, flow, judge))
        return undefined;
    return shown(before) === shown(after)
        ? `within ${shown(after)}`
        : `from ${shown(before)} to ${shown(after)}`;
}
function typeParametersBreak(before, after, judge) {
    if (!before || !after)
        return undefined;
    const lost = before[after.length];
    if (lost)
        return `lost the type parameter ${(0,util_text/* quote */.hD)(lost.name)}`;
    for (const [at, { name, optional, bounds = [] }] of after.entries()) {
        const old = before[at];
        if (!optional && (!old || old.optional))
            return `now needs the type argument ${(0,util_text/* quote */.hD)(name)}`;
        const stricter = old && bounds.find(bound => !old.bounds?.some(was => fits(was, bound, 'in', judge)));
        if (stricter)
            return `now needs ${(0,util_text/* quote */.hD)(name)} to be ${shown(stricter)}`;
    }
    return undefined;
}
const hasPosition = ({ by }) => by !== 'name';
const hasName = ({ by }) => by === 'name' || by === 'either';
const isNeeded = ({ optional, rest }) => !optional && !rest;
const label = ({ name }, at) => (name ? (0,util_text/* quote */.hD)(name) : `number ${at + 1}`);
function receivers(old, at, after) {
    const positional = after.filter(hasPosition);
    const rest = positional.find(each => each.rest);
    const namedRest = after.find(each => each.rest && hasName(each));
    const lost = `lost the parameter ${label(old, at)}`;
    if (old.rest) {
        if (!hasPosition(old))
            return namedRest ? [namedRest] : lost;
        return rest ? [...positional.slice(at), rest] : `no longer takes any number of ${label(old, at)}`;
    }
    const byPosition = positional[at] ?? rest;
    const namesake = after.find(each => each.name === old.name && !each.rest);
    if (!hasName(old))
        return byPosition ? [byPosition] : lost;
    if (namesake && !hasName(namesake))
        return `no longer takes ${(0,util_text/* quote */.hD)(old.name)} by name`;
    const byName = namesake ?? namedRest;
    if (!byName)
        return lost;
    if (!hasPosition(old))
        return [byName];
    if (!byPosition)
        return namesake ? `now takes ${(0,util_text/* quote */.hD)(old.name)} only by name` : lost;
    const hasMoved = !byPosition.rest && byPosition !== namesake;
    return hasMoved ? (namesake ? `moved the parameter ${(0,util_text/* quote */.hD)(old.name)}` : lost) : [byName];
}
function parametersBreak(before, after, judge) {
    const { exactSignatures } = judge.rules;
    const pairs = [];
    for (const [at, old] of before.entries()) {
        const found = receivers(old, at, after);
        if (typeof found === 'string')
            return found;
        for (const now of found)
            pairs.push([old, at, now]);
    }
    const isSupplied = (now) => pairs.some(([old, , other]) => other === now && (exactSignatures ? !old.rest === !now.rest : isNeeded(old)));
    const missing = after.filter(now => (exactSignatures === true || (isNeeded(now) && !now.tolerant)) && !isSupplied(now));
    if (missing[0]) {
        const isNew = (now) => isNeeded(now) && !before.some(({ name }) => name === now.name);
        const culprit = missing.find(isNew) ?? (after.length > before.length ? after.find(isNew) : undefined);
        const named = culprit ?? missing[0];
        return `now ${isNeeded(named) ? 'needs' : 'has'} the parameter ${label(named, after.indexOf(named))}`;
    }
    for (const [old, at, now] of pairs) {
        const change = typeBreak(old.type, now.type, 'in', judge);
        if (change)
            return `changed the parameter ${label(old, at)} ${change}`;
    }
    return undefined;
}
function signatureBreak(before, after, outer) {
    const judge = { ...outer, context: { ...outer.context, signatures: [before, after] } };
    const parameters = parametersBreak(before.parameters, after.parameters, judge);
    if (parameters)
        return parameters;
    const result = typeBreak(before.result, after.result, 'out', judge);
    if (result)
        return `changed its result ${result}`;
    if (judge.rules.infersTypeArguments && !before.typeParameters?.length)
        return undefined;
    return typeParametersBreak(before.typeParameters, after.typeParameters, judge);
}
function overloadsBreak(before, after, judge) {
    if (!before || !after)
        return undefined;
    for (const [at, old] of before.entries()) {
        const likeliest = after[at] ?? after.at(-1);
        const reason = likeliest ? signatureBreak(old, likeliest, judge) : 'can no longer be called';
        if (!reason || after.some(now => now !== likeliest && !signatureBreak(old, now, judge)))
            continue;
        if (before.length <= after.length || !likeliest)
            return reason;
        return `lost the overload ${(0,util_text/* quote */.hD)(`(${old.parameters.map(({ name }) => name).join(', ')})`)}`;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/analysis/api/compare.ts


const RANK = { private: 0, protected: 1, public: 2 };
const rankOf = ({ visibility = 'public' }) => RANK[visibility];
const isPromised = (symbol) => !symbol.unstable && rankOf(symbol) > 0;
const withArticle = (noun) => `${/^[aeiou]/.test(noun) ? 'an' : 'a'} ${noun}`;
function missingFrom(some = [], others = []) {
    return some.filter(each => !others.includes(each));
}
function modifierBreak(before, after, { gained, lost }) {
    return [
        ...missingFrom(after.modifiers, before.modifiers).map(word => gained?.[word]),
        ...missingFrom(before.modifiers, after.modifiers).map(word => lost?.[word]),
    ].find(Boolean);
}
function commonBreak(before, after, judge) {
    const { rules, context } = judge;
    if (rankOf(after) < rankOf(before))
        return `is now ${after.visibility ?? 'public'}`;
    if (before.kind !== after.kind && !rules.replaces?.(before, after))
        return `changed from ${withArticle(before.kind)} to ${withArticle(after.kind)}`;
    if (after.required && !before.required && context.symbols[1]?.[0].exhaustive)
        return 'is now required';
    const [supertype] = after.incomplete || !after.supertypes ? [] : missingFrom(before.supertypes, after.supertypes);
    if (supertype)
        return `can no longer be used as ${(0,util_text/* quote */.hD)(supertype)}`;
    const type = typeBreak(before.type, after.type, before.flow ?? 'both', judge);
    return (modifierBreak(before, after, rules) ??
        typeParametersBreak(before.typeParameters, after.typeParameters, judge) ??
        overloadsBreak(before.signatures, after.signatures, judge) ??
        (type && `changed its type ${type}`));
}
const countParameters = (signatures) => Math.max(0, ...signatures.map(({ parameters }) => parameters.length));
function extension({ signatures: before }, { signatures: after }) {
    if (!before || !after)
        return undefined;
    if (after.length > before.length)
        return 'has a new overload';
    return countParameters(after) > countParameters(before) ? 'has a new optional parameter' : undefined;
}
const withoutMembers = (symbol) => ({ ...symbol, members: undefined });
function compareApis(before, after, rules) {
    const differences = [];
    function compareScopes(old, now, context, prefix, path) {
        const [owner] = context.symbols[0] ?? [];
        for (const key of new Set([...(old.members?.keys() ?? []), ...(now.members?.keys() ?? [])])) {
            let [was, is] = [old.members?.get(key), now.members?.get(key)];
            if (was === is)
                continue;
            if (was?.partial)
                is ??= withoutMembers(was);
            if (is?.partial)
                was ??= withoutMembers(is);
            const keys = [...path, key];
            const note = (symbol, change, reason, breaking) => {
                const { name, file, line } = symbol;
                differences.push({ symbol: prefix + name, change, breaking, file, line, reason, keys });
            };
            if (!was || !isPromised(was)) {
                if (!is || (!was && old.incomplete))
                    continue;
                const isDemand = !was && is.required && owner?.exhaustive;
                const found = isDemand
                    ? `is a new ${is.kind} that users of ${(0,util_text/* quote */.hD)(owner.name)} must cover`
                    : undefined;
                const reason = rules.added && !was ? rules.added(is, found, context) : found;
                if (reason || isPromised(is))
                    note(is, 'added', reason ?? 'was added', reason !== undefined);
            }
            else if (!is) {
                if (now.incomplete)
                    continue;
                const reason = rules.removed ? rules.removed(was, 'was removed', context) : 'was removed';
                if (reason)
                    note({ ...was, ...old.places?.get(key) }, 'removed', reason, true);
            }
            else if (!was.unknown && !is.unknown) {
                if (context.symbols.some(([outer]) => outer === was))
                    continue;
                const inner = { ...context, symbols: [[was, is], ...context.symbols] };
                if (!was.partial && !is.partial) {
                    const found = commonBreak(was, is, { rules, context: inner });
                    const reason = rules.changed ? rules.changed(was, is, found, inner) : found;
                    const said = reason ?? extension(was, is);
                    if (said)
                        note(is, 'changed', said, reason !== undefined);
                    if (reason && (was.kind !== is.kind || rankOf(is) === 0))
                        continue;
                }
                const name = was.unqualified ? prefix : `${prefix}${was.name}${rules.separator ?? '.'}`;
                compareScopes(was, is, inner, name, keys);
            }
        }
    }
    compareScopes(before, after, { before, after, symbols: [] }, '', []);
    return differences;
}

;// CONCATENATED MODULE: ./src/analysis/api/files.ts



async function attempt(parser, text, path) {
    if (text === null)
        return { problem: 'is too large to read' };
    try {
        const parsed = await parser(text, path);
        if (parsed !== undefined)
            return { parsed };
    }
    catch (error) {
        if ((0,time_limit/* isTimeout */.k)(error))
            return { problem: 'takes too long to parse' };
        if (error instanceof RangeError)
            return { problem: 'is nested too deeply' };
    }
    return { problem: 'does not parse' };
}
const VERSIONS_KEPT = 6;
function fileOpener(readBlobs) {
    const outcomes = new Map();
    return (listing, gaps) => {
        const present = (paths) => (0,values/* unique */.Am)(paths).flatMap(path => {
            const blob = listing.blobOf(path);
            return blob === undefined ? [] : [{ path, blob }];
        });
        return {
            paths: listing.paths,
            has: path => listing.blobOf(path) !== undefined,
            async read(paths) {
                const files = present(paths);
                const texts = await readBlobs(files.map(({ blob }) => blob));
                return new Map(files.flatMap(({ path }, at) => (typeof texts[at] === 'string' ? [[path, texts[at]]] : [])));
            },
            async parse(paths, parser) {
                const known = outcomes.get(parser) ?? new Map();
                outcomes.set(parser, known);
                const files = present(paths);
                const fresh = [];
                const texts = Promise.resolve().then(() => (fresh.length > 0 ? readBlobs(fresh) : []));
                const parsing = files.map(({ path, blob }) => {
                    const versions = known.get(path) ?? new Recent(VERSIONS_KEPT);
                    known.set(path, versions);
                    return versions.get(blob, async () => {
                        const at = fresh.push(blob) - 1;
                        return attempt(parser, (await texts)[at] ?? null, path);
                    });
                });
                const found = new Map();
                for (const [at, outcome] of (await Promise.all(parsing)).entries()) {
                    const file = files[at]?.path ?? '';
                    if ('parsed' in outcome)
                        found.set(file, outcome.parsed);
                    else
                        gaps.push({ file, problem: outcome.problem });
                }
                return found;
            },
        };
    };
}

;// CONCATENATED MODULE: ./src/analysis/api/changes.ts








const TREES_IN_USE = 6;
const areEqual = (some, others) => some.length === others.length && some.every((path, at) => path === others[at]);
function surveyor(language, open) {
    const list = pathLister(path => belongsTo(language, path));
    const lists = new Recent(TREES_IN_USE);
    const byPaths = (0,values/* memoize */.Bj)((paths) => ({
        manifests: paths.filter(path => language.manifests.test(path)),
        found: new Recent(TREES_IN_USE),
    }));
    return (0,values/* memoize */.Bj)(async (top) => {
        const listed = list(top);
        const paths = lists.values().find(known => areEqual(known, listed)) ?? listed;
        lists.get(paths, () => paths);
        const listing = {
            paths,
            blobOf: path => (belongsTo(language, path) ? blobAt(top, path) : undefined),
        };
        const { manifests, found } = byPaths(paths);
        if (manifests.length === 0)
            return { listing, libraries: [] };
        const read = async () => (await language.load()).reader.libraries(open(listing, []));
        return { listing, libraries: await found.get(manifests.map(path => blobAt(top, path)).join(), read) };
    });
}
function affected(language, were, are, changed) {
    return are.flatMap(is => {
        const was = were.find(({ name, path }) => name === is.name && path === is.path) ??
            were.find(({ name }) => name === is.name) ??
            were.find(({ path }) => path === is.path);
        const paths = was ? changed.filter(path => was.dependsOn(path) || is.dependsOn(path)) : [];
        const hasSameSettings = is.settings !== undefined && is.settings === was?.settings;
        const matters = (path) => !hasSameSettings || !language.manifests.test(path);
        return was && paths.some(matters) ? [{ was, is, paths }] : [];
    });
}
const sourcesOf = ({ listing, libraries }) => listing.paths.flatMap(path => (libraries.some(each => each.dependsOn(path)) && listing.blobOf(path)) || []);
class ApiComparer {
    constructor(readBlobs, fetchBlobs) {
        this.fetchBlobs = fetchBlobs;
        const open = fileOpener(readBlobs);
        this.open = open;
        this.languages = API_LANGUAGES.map(language => ({ language, survey: surveyor(language, open) }));
    }
    async librariesIn(top) {
        const surveys = await Promise.all(this.languages.map(({ survey }) => survey(top)));
        return surveys.flatMap(({ libraries }) => libraries);
    }
    async compare(before, after, isWanted) {
        const comparison = { libraries: [], gaps: [] };
        const changed = changedPaths(before, after);
        for (const { language, survey } of this.languages) {
            const own = changed.filter(path => belongsTo(language, path));
            if (own.length === 0)
                continue;
            const [old, now] = await Promise.all([survey(before), survey(after)]);
            const wanted = isWanted ? now.libraries.filter(isWanted) : now.libraries;
            const pairs = affected(language, old.libraries, wanted, own);
            if (pairs.length === 0)
                continue;
            await this.fetchBlobs?.([old, now].flatMap(sourcesOf));
            const reader = (await language.load()).reader;
            for (const { was, is, paths } of pairs)
                try {
                    const earlier = { library: was, files: this.open(old.listing, comparison.gaps) };
                    const later = { library: is, files: this.open(now.listing, comparison.gaps) };
                    const apis = await Promise.all([
                        reader.read(was, earlier.files, paths, later),
                        reader.read(is, later.files, paths, earlier),
                    ]);
                    comparison.gaps.push(...apis.flatMap(({ gaps }) => gaps));
                    comparison.libraries.push({
                        library: is,
                        differences: (0,time_limit/* withinTime */.d)(limits/* LIMITS */.b1.parseMilliseconds, () => compareApis(...apis, reader.compatibility)),
                    });
                }
                catch (error) {
                    if (!(error instanceof RangeError) && !(0,time_limit/* isTimeout */.k)(error))
                        throw error;
                    comparison.gaps.push({
                        file: is.path || '.',
                        problem: 'has an API that is too intricate to compare',
                    });
                }
        }
        return comparison;
    }
}

// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __nccwpck_require__(17);
// EXTERNAL MODULE: ./src/git/git.ts + 1 modules
var git = __nccwpck_require__(5275);
// EXTERNAL MODULE: ./src/git/records.ts
var records = __nccwpck_require__(8830);
;// CONCATENATED MODULE: ./src/git/objects.ts



const ARGS = ['cat-file', '--batch=%(objectname) %(objectsize)'];
const SPACE = 32;
function entriesOf({ id, bytes }) {
    const entries = { files: new Map(), folders: new Map() };
    for (let at = 0; bytes && at < bytes.length;) {
        const space = bytes.indexOf(SPACE, at);
        const end = bytes.indexOf(records/* NUL */.wh, space);
        const mode = bytes.toString('latin1', at, space);
        at = end + 1 + id.length / 2;
        const into = mode.startsWith('100') ? entries.files : mode.endsWith('40000') ? entries.folders : undefined;
        into?.set(bytes.toString('utf8', space + 1, end), bytes.toString('hex', end + 1, at));
    }
    return entries;
}
class ObjectReader {
    constructor(repository) {
        this.repository = repository;
        this.unread = Buffer.alloc(0);
        this.last = Promise.resolve();
    }
    async blobs(ids, limit) {
        await this.repository.fetchBlobs?.(ids);
        return (await this.ask(ids, limit)).map(({ bytes }) => bytes);
    }
    async trees(ids) {
        const names = ids.map(id => `${id}^{tree}`);
        return (await this.ask(names, Infinity)).map(entriesOf);
    }
    close() {
        void this.running?.then(({ git }) => git.stdin.end(), () => undefined);
    }
    ask(names, limit) {
        if (names.length === 0)
            return Promise.resolve([]);
        this.running ??= this.repository.git
            .start(ARGS)
            .then(git => ({ git, chunks: git.output[Symbol.asyncIterator]() }));
        const asked = this.running.then(({ git }) => git.stdin.write((0,records/* asLines */.Ih)(names)));
        const answers = Promise.all([asked, this.last]).then(async () => {
            const found = [];
            while (found.length < names.length)
                found.push(await this.nextAnswer(limit));
            return found;
        });
        this.last = answers;
        return answers;
    }
    async nextChunk() {
        const running = await this.running;
        const chunk = (await running?.chunks.next())?.value;
        if (chunk)
            return chunk;
        throw (0,git/* gitFailure */.tv)(ARGS, (await running?.git.ended) ?? { status: null, stderr: '' });
    }
    async nextAnswer(limit) {
        while (!this.unread.includes(records/* NEWLINE */.Xy))
            this.unread = Buffer.concat([this.unread, await this.nextChunk()]);
        const start = this.unread.indexOf(records/* NEWLINE */.Xy) + 1;
        const [id = '', stated] = this.unread.toString('latin1', 0, start).split(' ');
        const size = Number(stated);
        if (Number.isNaN(size)) {
            ;
            (await this.running)?.git.stop();
            throw new errors/* CannotError */.ML('The repository lacks the contents of a file that it lists. Clone it again, without a filter.');
        }
        const parts = [];
        let chunk = this.unread.subarray(start);
        let left = size + 1;
        for (; chunk.length < left; chunk = await this.nextChunk()) {
            if (size <= limit)
                parts.push(chunk);
            left -= chunk.length;
        }
        this.unread = chunk.subarray(left);
        return { id, bytes: size <= limit ? Buffer.concat([...parts, chunk], size) : null };
    }
}

// EXTERNAL MODULE: ./src/util/decode.ts
var decode = __nccwpck_require__(4212);
;// CONCATENATED MODULE: ./src/tasks/api/trees.ts






const TOP_FOLDERS_KEPT = 16;
const FOLDER_VERSIONS_KEPT = 6;
class trees_ApiTrees {
    constructor(repository) {
        this.repository = repository;
        this.versions = new Map();
        this.objects = new ObjectReader(repository);
        this.comparer = new ApiComparer(ids => this.texts(ids), repository.fetchBlobs);
    }
    folder(id, path = '') {
        const known = this.versions.get(path) ?? new Recent(path ? FOLDER_VERSIONS_KEPT : TOP_FOLDERS_KEPT);
        this.versions.set(path, known);
        return known.get(id, async () => {
            if (path === '')
                await this.repository.fetchTrees?.([id]);
            const [entries] = await this.objects.trees([id]);
            if (!entries)
                return EMPTY_FOLDER;
            const inner = [...entries.folders].filter(([name]) => name !== 'node_modules');
            const folders = await Promise.all(inner.map(([name, tree]) => this.folder(tree, `${path}/${name}`)));
            return { ...entries, folders: new Map(inner.map(([name], at) => [name, folders[at] ?? EMPTY_FOLDER])) };
        });
    }
    async texts(ids) {
        const blobs = await this.objects.blobs(ids, limits/* LIMITS */.b1.sourceCharacters);
        return blobs.map(bytes => bytes && (0,decode/* decodeText */.g)(bytes));
    }
    close() {
        this.objects.close();
    }
}
function changesOf({ name }, differences) {
    const changes = differences.map(({ symbol, change, breaking, file, line, reason }) => {
        const listed = { package: name, symbol, change, breaking, file, line, reason };
        return [`${symbol} ${reason} ${file}:${line}`, listed];
    });
    return [...new Map(changes).values()];
}

;// CONCATENATED MODULE: ./src/tasks/api/breaks.ts








const languagesOf = (0,values/* memoize */.Bj)(({ paths }) => API_LANGUAGES.filter(({ manifests }) => paths.some(path => manifests.test(path))));
function touchesSource({ files }, project) {
    return languagesOf(project).some(language => files.some(({ path, oldPath }) => belongsTo(language, path) || belongsTo(language, oldPath ?? '')));
}
class BreakFinder {
    constructor(repository, config, known) {
        this.repository = repository;
        this.config = config;
        this.known = known;
        this.findRuns = () => new Map();
        this.compareRun = (0,values/* memoize */.Bj)(async ({ from, to }) => {
            const [before, after] = await Promise.all([this.trees.folder(from), this.trees.folder(to)]);
            const { libraries, gaps } = await this.trees.comparer.compare(before, after);
            return { gaps, hasBreak: libraries.some(({ differences }) => differences.some(each => each.breaking)) };
        });
        this.trees = new trees_ApiTrees(repository);
    }
    expect(commits, tags) {
        this.findRuns = () => runsOf(commits, new Set(tags.values()));
    }
    between(parent, commit, change, project) {
        return async (judged) => {
            const found = { breaks: [], gaps: [] };
            if (touchesSource(judged, project) && !(await this.isInSoundRun(found, commit))) {
                const [before, own] = await Promise.all([
                    this.trees.folder(parent),
                    commit && this.trees.folder(commit),
                ]);
                await this.addSymbols(found, parent, before, own || withChanges(before, change.files));
            }
            for (const removal of (0,options/* removedOptions */.b6)(judged, project))
                if (await this.wasReleased(removal, parent)) {
                    const { what, name, file, line } = removal;
                    found.breaks.push({ what, symbol: name, reason: 'was removed', file, line });
                }
            const isIgnored = ({ file }) => change.files.some(({ path }) => path === file) && !judged.files.some(({ path }) => path === file);
            return judged === change ? found : { ...found, breaks: found.breaks.filter(each => !isIgnored(each)) };
        };
    }
    async isInSoundRun(found, commit) {
        for (const run of (this.runs ??= this.findRuns()).get(commit ?? '') ?? []) {
            const { hasBreak, gaps } = await this.compareRun(run);
            found.gaps.push(...gaps);
            if (!hasBreak)
                return true;
        }
        return false;
    }
    async addSymbols(found, parent, before, after) {
        const { comparer } = this.trees;
        const { libraries, gaps } = await comparer.compare(before, after);
        found.gaps.push(...gaps);
        for (const { library, differences } of libraries) {
            let breaking = differences.filter(each => each.breaking);
            const release = breaking.length > 0 ? await this.releaseBefore(parent, library.path) : parent;
            if (release !== parent) {
                const since = await comparer.compare(await this.trees.folder(release), after, each => each === library);
                const broken = since.libraries.flatMap(each => each.differences).filter(each => each.breaking);
                const places = new Set(broken.map(({ keys }) => keys.join('\n')));
                breaking = breaking.filter(({ keys }) => places.has(keys.join('\n')));
                found.gaps.push(...since.gaps);
            }
            found.breaks = found.breaks.concat(changesOf(library, breaking));
        }
    }
    async wasReleased({ name, file }, parent) {
        const release = await this.releaseBefore(parent, (0,util_paths/* folderOf */.yS)(file));
        if (release === parent)
            return true;
        const blob = blobAt(await this.trees.folder(release), file);
        const [text] = await this.trees.texts(blob ? [blob] : []);
        return text?.split(/[^\w-]+/).some(word => word === name || `--${word}` === name) ?? false;
    }
    async releaseBefore(parent, path) {
        const { repository, config, known } = this;
        if (repository.shallow)
            return parent;
        this.reading ??=
            'history' in known
                ? Promise.resolve(known)
                : Promise.resolve(/* import() */).then(__nccwpck_require__.bind(__nccwpck_require__, 9242)).then(({ Versions }) => Versions.read(repository, config, { tips: known }));
        return lastReleaseIn(await this.reading, parent, path) ?? parent;
    }
}
function stagedBreaks(repository, config, parent, project) {
    return memoize(async (change) => {
        const finder = new BreakFinder(repository, config, [parent]);
        try {
            return await finder.between(parent, null, change, project)(change);
        }
        finally {
            finder.trees.close();
        }
    });
}

// EXTERNAL MODULE: ./src/release/prerelease.ts
var release_prerelease = __nccwpck_require__(1151);
;// CONCATENATED MODULE: ./src/tasks/api/unreleased.ts



const NO_API = { bySeries: new Map(), gaps: [] };
function bumpOf(changes) {
    return changes.some(({ breaking }) => breaking) ? 'major' : changes.length > 0 ? 'minor' : 'none';
}
function unreleased_reportOn(changes) {
    return {
        bump: bumpOf(changes),
        changes: changes.toSorted((a, b) => Number(b.breaking) - Number(a.breaking)),
    };
}
async function changesBetween(trees, [from, to], isWanted) {
    const [before, after] = await Promise.all([trees.folder(from), trees.folder(to)]);
    const { libraries, gaps } = await trees.comparer.compare(before, after, isWanted);
    return { changes: libraries.flatMap(({ library, differences }) => changesOf(library, differences)), gaps };
}
async function unreleased_readUnreleased(trees, releases, isWanted = (_, { series }) => series.config.api !== 'off') {
    const found = await Promise.all(releases.history.tips.map(async (tip) => {
        const libraries = await trees.comparer.librariesIn(await trees.folder(tip));
        const wanted = libraries.filter(library => isWanted(library, baselineAt(releases, library.path)));
        return Promise.all(Array.from((0,values/* groupBy */.$z)(wanted, ({ path }) => baselineAt(releases, path)), async ([baseline, own]) => {
            const start = startOfUnreleased(releases, baseline, tip);
            const since = start && (await changesBetween(trees, [start, tip], library => own.includes(library)));
            return { baseline, changes: [], gaps: [], ...since };
        }));
    }));
    const bySeries = Array.from((0,values/* groupBy */.$z)(found.flat(), ({ baseline }) => baseline), ([baseline, sides]) => {
        const changes = sides.flatMap(side => side.changes);
        const once = new Map(changes.map(each => [`${each.package} ${each.symbol} ${each.reason} ${each.file}`, each]));
        return [baseline, Array.from(once.values())];
    });
    return { bySeries: new Map(bySeries), gaps: found.flat().flatMap(({ gaps }) => gaps) };
}
async function unexplainedBreaks(trees, changes, commits) {
    let open = changes.filter(({ breaking }) => breaking);
    for (const { hash, source, breaking } of commits) {
        const [parent] = source.parents;
        if (!breaking || open.length === 0 || !hash || !parent)
            continue;
        const made = await changesBetween(trees, [parent, hash], ({ name }) => open.some(each => each.package === name));
        const declared = new Set(made.changes.filter(each => each.breaking).map(({ symbol }) => symbol));
        for (const name of source.text.match(/[\w$]+(?:(?:\.|::)[\w$]+)+|(?<=`)[\w$]+(?=[`(])/g) ?? [])
            declared.add(name);
        open = open.filter(({ symbol }) => !declared.has(symbol));
    }
    return open;
}

;// CONCATENATED MODULE: ./src/tasks/api/raise.ts






async function outgrownPrerelease(trees, releases, baseline) {
    const { graph, reached, tips } = releases.history;
    const { prerelease } = baseline.channel;
    if (prerelease === null || !baseline.candidate)
        return undefined;
    const last = baseline.tags.find(tag => graph.has(reached, tag.commit) && (0,release_prerelease/* prereleaseNumber */.m1)((0,release_series/* writtenVersion */.gf)(tag), prerelease) !== null);
    if (!last)
        return undefined;
    for (const tip of tips.filter(each => graph.has(graph.reachable([each]), last.commit))) {
        const { changes } = await changesBetween(trees, [last.commit, tip], ({ path }) => baselineAt(releases, path) === baseline);
        if (changes.length > 0)
            return last.name;
    }
    return undefined;
}
async function raiseByApi(trees, releases, { bySeries }) {
    for (const [baseline, changes] of bySeries) {
        if (baseline.series.config.api !== 'raise')
            continue;
        const unexplained = await unexplainedBreaks(trees, changes, releases.releaseCommits(baseline.unreleased));
        const changedAfter = await outgrownPrerelease(trees, releases, baseline);
        baseline.series.api = { bump: bumpOf(changes), unexplained, changedAfter };
    }
}
async function readAndRaise(repository, releases) {
    const trees = new ApiTrees(repository);
    try {
        const unreleased = await readUnreleased(trees, releases, (_, { series }) => series.config.api === 'raise');
        await raiseByApi(trees, releases, unreleased);
        return apiGapLines(unreleased.gaps);
    }
    finally {
        trees.close();
    }
}

// EXTERNAL MODULE: ./src/release/bump.ts
var release_bump = __nccwpck_require__(7097);
// EXTERNAL MODULE: ./src/release/commit.ts + 1 modules
var commit = __nccwpck_require__(4266);
// EXTERNAL MODULE: ./src/release/next-version.ts
var next_version = __nccwpck_require__(8637);
// EXTERNAL MODULE: ./src/release/plan.ts
var release_plan = __nccwpck_require__(9390);
;// CONCATENATED MODULE: ./src/release/describe.ts






const MOST_REASONS = 5;
const nameOf = ({ hash }) => (hash === null ? 'the title' : (0,util_text/* shortHash */.BC)(hash));
const mention = (commit) => `${nameOf(commit)} ${(0,util_text/* quote */.hD)(commit.header, 60)}`;
const aboutPackage = (name, message) => name === undefined ? message : `${(0,util_text/* quote */.hD)(name)}: ${message}`;
const isRaisedByApi = ({ series: { api }, tally, stable }) => api !== undefined && !stable.setBy && (0,release_bump/* exceeds */.O)(api.bump, tally.bump);
function apiReason({ series: { api } }) {
    const [first] = api?.unexplained ?? [];
    const cause = first
        ? `${(0,util_text/* quote */.hD)(first.symbol)} ${first.reason}`
        : api?.bump === 'major'
            ? 'The public API has a break'
            : 'The public API has grown';
    return { effect: 'api', hash: null, header: '', note: `${cause}, so \`release.api\` raises the version.` };
}
function deciders(plan) {
    const { tally, stable, bump, raise } = plan;
    if (bump === 'none' || isRaisedByApi(plan) || (raise && !stable.setBy && tally.bump !== bump))
        return [];
    return tally.counted.filter(counted => stable.setBy ? counted.commit === stable.setBy : counted.bump === tally.bump);
}
function causeOf({ commit, bump, by, isRuled }) {
    if (isRuled)
        return 'matches `release.rules`';
    if (by === 'pull-title')
        return `carries the title ${(0,util_text/* quote */.hD)(commit.pullTitle?.header ?? '', 60)}`;
    if (by === 'squashed')
        return 'has typed lines in its body';
    if (bump === 'major' && commit.breaking)
        return 'is a breaking change';
    return commit.reverts && !commit.reverts.alsoChanges
        ? 'reverts work that is released or unknown'
        : `has the type ${(0,util_text/* quote */.hD)(commit.type ?? '')}`;
}
function whyItDecides(counted, { stable, version: current }) {
    if (stable.setBy)
        return `sets the version with ${(0,util_text/* quote */.hD)(`Release-As: ${counted.commit.releaseAs ?? ''}`)}`;
    const [cause, bump] = [causeOf(counted), counted.bump];
    if (stable.setting)
        return `${cause}, and \`release.${stable.setting}\` sets the version`;
    if (stable.raisedBy)
        return `${cause}, and ${(0,util_text/* quote */.hD)(stable.raisedBy)} has already set the version`;
    if (current === null)
        return `${cause}, and no release exists yet`;
    return stable.bump === bump
        ? `${cause}, which is a ${bump}`
        : `${cause}, which \`zero-${bump}\` makes a ${stable.bump}`;
}
function whyPassedOver({ commit, bump, by, isRuled }, plan) {
    const { stable, tally, version: current } = plan;
    const { releaseAs, squashed, pullTitle } = commit;
    if (releaseAs !== null && commit !== stable.setBy) {
        const fault = (0,version/* stableVersion */.G9)(releaseAs) === null
            ? 'is not a version'
            : !(0,next_version/* usableReleaseAs */.WR)(commit, current)
                ? 'is not above the current version'
                : stable.setBy && (0,next_version/* usableReleaseAs */.WR)(commit, (0,release_plan/* startOf */.G)(plan))
                    ? 'gives way to a newer one'
                    : 'gives way to the version of its group';
        return `${(0,util_text/* quote */.hD)(`Release-As: ${releaseAs}`)} ${fault}`;
    }
    if (stable.setBy && (0,release_bump/* exceeds */.O)(bump, stable.bump))
        return `would be a ${bump}, but \`Release-As\` decides`;
    if (isRuled && (0,release_bump/* exceeds */.O)(commit.bump, tally.bump))
        return 'is lowered by `release.rules`';
    if (squashed && by !== 'squashed' && (0,release_bump/* exceeds */.O)(squashed.bump, bump))
        return 'its typed lines count only with `squash-lines`';
    return pullTitle?.bump && by !== 'pull-title' && (0,release_bump/* exceeds */.O)(pullTitle.bump, stable.bump)
        ? 'its title gives way to the commits that it merged'
        : undefined;
}
function reasonsOf(plan) {
    const reasons = (effect, notes) => notes
        .slice(0, MOST_REASONS)
        .map(({ commit: { hash, header }, note }) => ({ effect, hash, header: (0,util_text/* shorten */.ml)(header, 200), note }));
    const passedOver = plan.tally.counted.flatMap(counted => {
        const note = whyPassedOver(counted, plan);
        return note === undefined ? [] : [{ commit: counted.commit, note }];
    });
    const cancelled = [...plan.tally.cancelled].flatMap(([commit, revert]) => {
        const twin = plan.tally.repeated.get(commit);
        if (twin)
            return [{ commit, note: `was already released as ${(0,util_text/* shortHash */.BC)(twin)}` }];
        return revert ? [{ commit, note: `is reverted by ${nameOf(revert)}` }] : [];
    });
    const decided = deciders(plan)
        .slice(0, MOST_REASONS)
        .map(counted => ({ commit: counted.commit, note: whyItDecides(counted, plan) }));
    return [
        ...(plan.raise ? [{ effect: 'linked', hash: null, header: '', note: plan.raise.reason }] : []),
        ...(isRaisedByApi(plan) ? [apiReason(plan)] : []),
        ...reasons('decided', decided),
        ...reasons('cancelled', cancelled),
        ...reasons('passed-over', passedOver),
    ];
}
function describeRelease(plan, notDue) {
    const { series, channel, tags, current, version, bump, next, tag, tally } = plan;
    const counts = {
        unreleased: tally.counted.length + tally.cancelled.size,
        cancelled: tally.cancelled.size,
        major: 0,
        minor: 0,
        patch: 0,
        none: 0,
    };
    for (const counted of tally.counted)
        counts[counted.bump]++;
    return {
        ...series.package,
        current: version?.version ?? null,
        currentTag: current?.name ?? null,
        bump,
        next,
        tag,
        isPrerelease: next !== null && channel.prerelease !== null,
        isLatest: next !== null && channel.prerelease === null && (tags.find(release_series/* isStable */.MQ)?.version.compare(next) ?? -1) < 0,
        channel: channel.prerelease ?? channel.range ?? '',
        because: deciders(plan).flatMap(({ commit }) => commit.hash ?? []),
        reasons: reasonsOf(plan),
        counts,
        blockedBy: notDue?.tag ?? null,
        due: notDue === null,
        notDue,
        packages: [],
    };
}

// EXTERNAL MODULE: ./src/release/branches.ts
var branches = __nccwpck_require__(4249);
// EXTERNAL MODULE: ./src/release/bump-rules.ts
var bump_rules = __nccwpck_require__(6575);
;// CONCATENATED MODULE: ./src/release/plain-tags.ts



const GIVEN_UP_AFTER = 8;
function pausesAmong(commits, tagged, { tags }) {
    const plain = new Set(tags.map(({ commit }) => commit));
    const pauses = [];
    let pause = 0;
    for (const commit of commits) {
        if (plain.has(commit)) {
            pauses.push(pause);
            pause = 0;
        }
        else if (tagged.has(commit))
            pause++;
    }
    return [...pauses, pause];
}
function plain_tags_seemsGivenUp(plan) {
    const { series, current, tag, pushedTag, tags, unreleased } = plan;
    const all = plan.tally.history.tags;
    if (!series.isPresumed || !current || tag === null || pushedTag)
        return false;
    if (all.size - tags.length < GIVEN_UP_AFTER)
        return false;
    const tagged = new Set([...all].filter(([name]) => (0,version/* splitTag */.RK)(name)).map(([, commit]) => commit));
    return (pausesAmong(unreleased, tagged, plan).at(-1) ?? 0) >= GIVEN_UP_AFTER;
}
function goesByPlainTags({ path, isPrivate, version }, plan) {
    const versions = [plan.version?.version, plan.candidate?.version.version, plan.next];
    return (path === '' && !isPrivate) || (version !== null && versions.includes(version));
}
function despitePackageTags(plan, members, manifests) {
    if (!plain_tags_seemsGivenUp(plan))
        return undefined;
    const { series, current, tag } = plan;
    const { graph, tips, tags } = plan.tally.history;
    const own = members.flatMap(member => (0,release_series/* tagsOf */.Fg)(member, tags)
        .filter(({ prefix }) => !series.prefixes.includes(prefix))
        .map(({ commit }) => ({ commit, path: member.package?.path })));
    const withOwnTags = new Set(own.map(({ path }) => path));
    if (manifests.some(each => !withOwnTags.has(each.path) && goesByPlainTags(each, plan)))
        return undefined;
    const [, ...pauses] = pausesAmong(graph.range(tips, []), new Set(own.map(({ commit }) => commit)), plan);
    const last = pauses.pop() ?? 0;
    if ([0, ...pauses].some(pause => last < GIVEN_UP_AFTER * (pause + 1)))
        return undefined;
    const cure = `${series.owner ? '' : '`release.packages: auto` and '}\`release.root: false\``;
    return `${(0,util_text/* quote */.hD)(tag ?? '')} would release the whole repository, but since ${(0,util_text/* quote */.hD)(current?.name ?? '')} its packages have been tagged ${last} times without it, so it is held back. To release only the packages, set ${cure}. To release the repository too, set \`release.root: true\`.`;
}
function givenUpSurprise(plan) {
    const { series, current, tag } = plan;
    if (!series.owner || !plain_tags_seemsGivenUp(plan))
        return undefined;
    return `${(0,util_text/* quote */.hD)(tag ?? '')} would release the whole repository, but its last release is ${(0,util_text/* quote */.hD)(current?.name ?? '')}, and for long only packages have been tagged. If that is how it should stay, set \`release.root: false\`. Otherwise set it to \`true\`.`;
}

;// CONCATENATED MODULE: ./src/release/holds.ts










const LOOKS_LIKE_VERSION = /\d\.\d|^v\d+$/;
const NPM_FIRST_VERSION = '1.0.0';
const GO_MAJOR_SUFFIX = /(?:\/|^gopkg\.in\/.*\.)v(\d+)$/;
function strayTagsOf(baselines, { tags }) {
    const known = new Set(baselines.flatMap(({ tags: own }) => own.map(({ name }) => name)));
    return [...tags.keys()].filter(name => !known.has(name) && LOOKS_LIKE_VERSION.test(name));
}
function isUnconfirmedFirst({ version, candidate, pushedTag, stable, series }) {
    const isConfirmed = series.config.hasInitial === true || stable.setBy !== null;
    return version === null && candidate === null && pushedTag === null && !isConfirmed;
}
const majorOf = ({ version }) => (0,release_prerelease/* parseVersion */.ot)(version ?? '')?.major ?? 0;
const isUnconfirmedMajor = ({ version, stable }) => version !== null && majorOf(stable) > version.major && stable.setBy === null;
const needsManifest = (plan) => plan.next !== null && (isUnconfirmedFirst(plan) || isUnconfirmedMajor(plan) || seemsGivenUp(plan));
const keyOf = ({ series }, key) => series.package ? `\`${key}\` for this package under \`release.packages\`` : `\`release.${key}\``;
const isAbove = (version, other) => (0,release_prerelease/* parseVersion */.ot)(version)?.compare((0,release_prerelease/* parseVersion */.ot)(other) ?? version) === 1;
function outOfRange({ next, stable, channel: { range } }) {
    if (next === null || range === null || (0,branches/* isInRange */.h$)(next, range))
        return undefined;
    return `The commits call for ${next}, but this branch releases only ${range}, so the release is held back. ${stable.setBy ? 'Name a version inside the range in a new `Release-As` trailer' : 'Revert what asks for this bump, correct its message in `release.overrides`, or name a version inside the range in a `Release-As` trailer'}. If the range is wrong, set the branch's \`range\` in \`release.branches\`.`;
}
const firstVersionCure = ({ series }) => `Otherwise name the first version in \`release.initial\`${series.package ? ", or in this package's own `initial`" : ''}.`;
function despiteTags(plan, { strayTags = [] }) {
    const { config, prefixes } = plan.series;
    const stem = config.tagPrefix?.replace(/v$/, '');
    const stray = strayTags.filter(name => stem === undefined || (name.startsWith(stem) && /^v?\d/.test(name.slice(stem.length))));
    if (stray.length === 0)
        return undefined;
    const cure = stray.some(version/* splitTag */.RK)
        ? `set ${keyOf(plan, 'tag-prefix')} to what stands before their versions`
        : `give the newest one's commit a tag with three numbers, in the form ${(0,util_text/* quote */.hD)(`${prefixes[0] ?? ''}X.Y.Z`)}`;
    return `${(0,util_text/* quote */.hD)(plan.tag ?? '')} would be a first release, but gitwise does not count ${(0,util_text/* quotedList */.p4)(stray.toReversed(), { most: 3 })}, so it is held back. To go on from such tags, ${cure}. ${firstVersionCure(plan)}`;
}
function despiteClone(plan, { skipsTags }) {
    if (!skipsTags)
        return undefined;
    return `${(0,util_text/* quote */.hD)(plan.tag ?? '')} would be a first release, but this clone was made without tags, so it is held back. Run \`git fetch --tags\` to get any earlier release. ${firstVersionCure(plan)}`;
}
const statedVersion = ({ version, ecosystem }) => ecosystem === 'npm' && version === NPM_FIRST_VERSION ? null : version;
function despiteManifest(plan, manifest) {
    const version = statedVersion(manifest);
    if (version === null || !isAbove(version, plan.stable.version ?? ''))
        return undefined;
    return `${(0,util_text/* quote */.hD)(plan.tag ?? '')} would be a first release, but ${(0,util_text/* quote */.hD)(manifest.file)} already has ${(0,util_text/* quote */.hD)(version)}, so it is held back. If that version was released, tag its commit or fetch the tags. ${firstVersionCure(plan)}`;
}
function despiteModulePath({ version, stable, tag }, { ecosystem, name, file }) {
    const major = majorOf(stable);
    const inPath = GO_MAJOR_SUFFIX.exec(name)?.[1];
    const goesByPath = inPath !== undefined || (version?.major ?? 0) < 2;
    if (ecosystem !== 'go' || major < 2 || !goesByPath || Number(inPath) === major)
        return undefined;
    const wanted = inPath === undefined ? `${name}/v${major}` : name.replace(/\d+$/, String(major));
    return `Go would refuse ${(0,util_text/* quote */.hD)(tag ?? '')}, because ${(0,util_text/* quote */.hD)(file)} names the module ${(0,util_text/* quote */.hD)(name)}, so the release is held back. Rename the module to ${(0,util_text/* quote */.hD)(wanted)}, or choose the version with a \`Release-As\` trailer.`;
}
function hiddenAbove(bump, counted, { config }) {
    let hidden;
    for (const { commit } of counted) {
        if (!commit.prefixed)
            continue;
        const asked = (0,bump_rules/* ruledBump */.b)(commit.prefixed, commit.prefixed.bump, config.rules, commit.source.text);
        if ((0,release_bump/* exceeds */.O)(asked, hidden?.bump ?? bump))
            hidden = { commit, prefix: commit.prefixed.prefix, bump: asked };
    }
    return hidden;
}
const notRead = ({ commit, prefix }, release) => `${mention(commit)} would call for ${release}, but its type is not read behind ${(0,util_text/* quote */.hD)(prefix.trim())}, so any release is held back. To read such headers, set \`header.prefix\`. Or correct this one in \`release.overrides\`.`;
function hiddenVersion(plan) {
    const { tally, stable, series } = plan;
    const hidden = hiddenAbove(tally.bump, tally.counted, series);
    if (!hidden || stable.setBy)
        return undefined;
    const raised = (0,next_version/* nextStable */.dL)({ counted: [], bump: hidden.bump }, { ...plan, version: (0,release_plan/* startOf */.G)(plan) }).version;
    if (raised === null || (stable.version !== null && !isAbove(raised, stable.version)))
        return undefined;
    return notRead(hidden, raised);
}
function hiddenPrerelease({ coveredBy, tally, series }) {
    if (!coveredBy)
        return undefined;
    const { graph } = tally.history;
    const shipped = graph.reachable([coveredBy.commit]);
    const later = tally.counted.filter(({ commit }) => !graph.has(shipped, commit.hash ?? ''));
    const hidden = hiddenAbove('none', later, series);
    return hidden && notRead(hidden, `a prerelease after ${(0,util_text/* quote */.hD)(coveredBy.name)}`);
}
function despiteRecord({ next, series }) {
    const { recorded } = series.config;
    if (!recorded || next === null || !isAbove(recorded.version, next))
        return undefined;
    return `The tags and commits call for ${next}, but ${(0,util_text/* quote */.hD)(recorded.file)} already has ${(0,util_text/* quote */.hD)(recorded.version)}, so the release is held back. If that version was released, tag its commit or fetch the tags. Otherwise correct the file, or name the version in a \`Release-As\` trailer.`;
}
function holdsOf(plan, evidence) {
    const path = plan.series.package?.path ?? '';
    const manifests = evidence.manifests?.filter(manifest => manifest.path === path) ?? [];
    const isFirst = plan.next !== null && isUnconfirmedFirst(plan);
    return [
        despitePackageTags(plan, evidence.members ?? [], evidence.manifests ?? []),
        ...(isFirst ? [despiteTags(plan, evidence), despiteClone(plan, evidence)] : []),
        ...(isFirst ? manifests.map(each => despiteManifest(plan, each)) : []),
        ...(isUnconfirmedMajor(plan) ? manifests.map(each => despiteModulePath(plan, each)) : []),
        hiddenVersion(plan) ?? hiddenPrerelease(plan),
        despiteRecord(plan),
    ].filter(reason => reason !== undefined);
}
function loweredVersion(manifest, next) {
    const version = stableVersion(statedVersion(manifest) ?? '');
    if (version === null || !isAbove(version, stableVersion(next) ?? version))
        return undefined;
    return `${quote(manifest.file)} has ${quote(version)}, and this release lowers it to ${next}. If that version was released, tag its commit or fetch the tags. If it is the one to release, name it in a \`Release-As\` trailer.`;
}

;// CONCATENATED MODULE: ./src/release/due.ts





function laterRelease({ tags, current, stable, channel: { prerelease } }, { graph, tips, reached }, { branch, primaryBranch, branchHas = () => branch === primaryBranch }) {
    const sameMinor = stable.version?.replace(/\d+$/, '') ?? '';
    const isOwnPrerelease = (tag) => prerelease !== null && (0,release_prerelease/* prereleaseNumber */.m1)((0,release_series/* writtenVersion */.gf)(tag), prerelease) !== null;
    const later = tags.filter(tag => !graph.has(reached, tag.commit) &&
        (current === null || tag.version.compare(current.version) > 0) &&
        ((0,release_series/* isStable */.MQ)(tag) || isOwnPrerelease(tag)) &&
        (branchHas(tag.commit) || tag.version.version.startsWith(sameMinor)));
    const holders = graph.firstToReach(later.toReversed(), tips);
    return tips.every(tip => holders.has(tip))
        ? later.find(tag => [...holders.values()].includes(tag))
        : undefined;
}
function whyNotDue(plan, history, occasion) {
    const { tag, takenBy, coveredBy, stable, series } = plan;
    const { branch, primaryBranch, mayRelease, branchHas, failed } = occasion;
    const notDue = (code, message, blocker) => ({
        code,
        message,
        tag: blocker?.name ?? null,
    });
    if (!(0,release_series/* hasReleases */.nT)(series))
        return notDue('packages-only', 'Only the packages are released. To release the whole repository too, set `release.root: true`.');
    if (tag === null)
        return notDue('nothing-to-release', 'No unreleased commit calls for a release.', coveredBy);
    const outside = outOfRange(plan);
    if (outside)
        return notDue('out-of-range', outside);
    if (takenBy)
        return notDue('tag-taken', `The commits call for ${stable.version ?? ''}, but the tag ${(0,util_text/* quote */.hD)(takenBy.name)} already exists on other history, so nothing can be released. If this is an old commit, there is nothing to do. Otherwise choose a free version with a \`Release-As\` trailer, or revert what asks for this bump.`, takenBy);
    if (!mayRelease)
        return notDue('event', "Nothing is due for a pull request, a merge queue, a tag or a fork's commit.");
    if (branch === null)
        return notDue('branch', 'This commit is not the tip of a branch, so nothing is due. Switch to a release branch.');
    if (!(0,branches/* isReleaseBranch */.S9)(branch, primaryBranch, series.config))
        return notDue('branch', `${(0,util_text/* quote */.hD)(branch)} is not a release branch, so nothing is due. To release from it, list it in \`release.branches\`.`);
    if (branchHas && !history.tips.every(branchHas))
        return notDue('off-branch', `This commit is no longer on ${(0,util_text/* quote */.hD)(branch)}, as after a force push, so ${(0,util_text/* quote */.hD)(tag)} is not due. The run for the branch's tip decides.`);
    const later = laterRelease(plan, history, occasion);
    if (later)
        return notDue('already-released', `This commit has already shipped in ${(0,util_text/* quote */.hD)(later.name)}, so ${(0,util_text/* quote */.hD)(tag)} is not due. There is nothing to do.`, later);
    const [hold] = holdsOf(plan, occasion);
    if (hold)
        return notDue('held-back', hold);
    return failed ? notDue('check-failed', `${(0,util_text/* quote */.hD)(tag)} is not due until the check passes.`) : null;
}

// EXTERNAL MODULE: ./src/release/links.ts
var release_links = __nccwpck_require__(7935);
// EXTERNAL MODULE: ./src/release/overrides.ts
var overrides = __nccwpck_require__(6020);
;// CONCATENATED MODULE: ./src/release/surprises.ts













const MOST_OF_A_KIND = 3;
function majorSurprises(plan, { types }) {
    const { version: current, stable, bump } = plan;
    const causes = deciders(plan).map(({ commit }) => commit);
    const [first] = causes;
    const isDeclared = Boolean(stable.setBy ?? stable.setting ?? stable.raisedBy);
    if (!first || current === null || bump !== 'major' || isDeclared)
        return [];
    const rarelyBreaks = ({ type }) => type !== null && (0,message_types/* tierOf */.kx)(type, false, types) === 3;
    return [
        current.major === 0 &&
            `This releases the first 1.0.0, because of ${mention(first)}. To stay on 0.x, set \`release.zero-major: minor\`.`,
        causes.every(rarelyBreaks) &&
            `A major release comes from ${mention(first)}, whose type rarely breaks anything. If it does not, remove its \`!\` or footer, or add a commit with a \`Release-As\` trailer.`,
    ].filter(message => message !== false);
}
function revertSurprises({ tally, bump }, find, { grammar }) {
    const isBreaking = (commit) => [commit?.bump, commit?.pullTitle?.bump].includes('major');
    const effectOf = (revert, hashes) => {
        const quoted = revert.reverts?.header ?? '';
        if ((0,parse/* parseHeader */.RW)(/^Revert "(.*)"/s.exec(quoted)?.[1] ?? '', grammar).marked)
            return 'brings back a breaking change';
        const wasBreaking = hashes.length > 0 ? hashes.some(hash => isBreaking(find(hash))) : (0,parse/* parseHeader */.RW)(quoted, grammar).marked;
        return wasBreaking ? 'reverts a released breaking change' : undefined;
    };
    return (bump === 'major' ? [] : [...tally.outside])
        .flatMap(([revert, hashes]) => {
        const effect = effectOf(revert, hashes);
        return effect ? [{ revert, effect }] : [];
    })
        .slice(0, MOST_OF_A_KIND)
        .map(({ revert, effect }) => `${mention(revert)} ${effect} and counts only as a patch. If users must change their code, add a commit with a \`BREAKING CHANGE:\` footer.`);
}
function releaseAsSurprises(plan) {
    const { tally, stable, version: current } = plan;
    const commit = tally.counted.findLast(each => (0,version/* stableVersion */.G9)(each.commit.releaseAs ?? '') !== null)?.commit;
    if (!commit || stable.setBy)
        return [];
    const start = (0,release_plan/* startOf */.G)(plan);
    const asked = (0,next_version/* usableReleaseAs */.WR)(commit, start);
    if (asked !== null && asked === stable.version)
        return [];
    const inGroup = start?.version === current?.version ? '' : ', the highest version in its group';
    const fault = asked
        ? `is below ${stable.version ?? ''}, which another package of its group asks for`
        : `is not above ${start?.version ?? ''}${inGroup}`;
    return [
        `${(0,util_text/* quote */.hD)(`Release-As: ${commit.releaseAs ?? ''}`)} in ${mention(commit)} ${fault}, so it is passed over. Name a higher version in a new commit.`,
    ];
}
function squashSurprises({ tally, stable }) {
    const commits = tally.counted.map(({ commit }) => commit);
    const squashes = stable.setBy
        ? []
        : commits.filter(({ squashed }) => squashed && (0,release_bump/* exceeds */.O)(squashed.bump, tally.bump));
    return squashes
        .slice(0, MOST_OF_A_KIND)
        .map(commit => `The typed lines in ${mention(commit)} would make this a ${commit.squashed?.bump ?? ''} release, but are not counted. To count them, set \`squash-lines\` (\`release.squash-lines: true\`).`);
}
function notDueSurprises({ pushedTag }, notDue) {
    const codes = ['out-of-range', 'off-branch', 'already-released', ...(pushedTag ? [] : ['tag-taken'])];
    return notDue && codes.includes(notDue.code) ? [notDue.message] : [];
}
function surprisesOf(plan, history, occasion, config, find) {
    const findCorrected = hash => {
        const commit = find(hash);
        return commit && (0,overrides/* overridden */.Je)(commit, plan.series.config, history);
    };
    const holds = holdsOf(plan, occasion);
    const givenUp = holds.length > 0 ? undefined : givenUpSurprise(plan);
    return [
        ...notDueSurprises(plan, whyNotDue(plan, history, occasion)),
        ...holds,
        ...(givenUp ? [givenUp] : []),
        ...majorSurprises(plan, config),
        ...revertSurprises(plan, findCorrected, config),
        ...squashSurprises(plan),
        ...releaseAsSurprises(plan),
    ];
}
function mismatchOf({ pushedTag, stable, current, takenBy }) {
    if (!pushedTag || (0,release_series/* coreOf */.z2)(pushedTag.version) === stable.version)
        return undefined;
    const since = current ? `since ${(0,util_text/* quote */.hD)(current.name)}` : 'so far';
    const called = stable.version === null ? 'no release' : `${stable.version}, a ${current ? stable.bump : 'first'} release`;
    const cure = takenBy
        ? `That is taken by ${(0,util_text/* quote */.hD)(takenBy.name)}: revert what asks for this bump`
        : stable.version === null
            ? 'Delete the tag'
            : `Tag ${(0,util_text/* quote */.hD)(pushedTag.prefix + stable.version)} instead`;
    return `The tag is ${(0,util_text/* quote */.hD)(pushedTag.name)}, but the commits ${since} call for ${called}. ${cure}, or declare this version with a \`Release-As\` trailer.`;
}
function understatedTitle(title, commits) {
    const cure = commits === 'major'
        ? 'Put `!` before its colon'
        : `Give it the type ${commits === 'minor' ? '`feat`' : '`fix`'}`;
    return `The title releases ${title === 'none' ? 'nothing' : `a ${title}`}, but the commits call for a ${commits}, and a squash merge keeps only the title. ${cure}, or leave it if the commits overstate the change.`;
}

// EXTERNAL MODULE: ./src/release/tally.ts + 2 modules
var tally = __nccwpck_require__(5864);
// EXTERNAL MODULE: ./src/rules/run.ts
var run = __nccwpck_require__(30);
;// CONCATENATED MODULE: ./src/tasks/release/check.ts










function describePlans([own, ...packages], versions, occasion) {
    const { history, links } = versions;
    const waiting = (0,release_links/* waitingOf */.PZ)(versions.linkedPlans(), links, plan => whyNotDue(plan, history, occasion));
    const describe = (plan) => describeRelease(plan, whyNotDue(plan, history, occasion) ?? waiting.get(plan.series) ?? null);
    return { ...describe(own), packages: packages.map(describe) };
}
function findingsOn(plan, versions, config, occasion) {
    const named = (message) => aboutPackage(plan.series.package?.name, message);
    const surprises = surprisesOf(plan, versions.history, occasion, config, versions.find);
    const mismatch = mismatchOf(plan);
    return [
        ...runFindings(config, run/* releaseSurprise */.Z0, 'release', surprises.map(named)),
        ...runFindings(config, run/* tagMismatch */.PY, 'release', mismatch ? [named(mismatch)] : []),
    ];
}
function planCheck(versions, config, { linted, title, change, merged }, occasion) {
    const { root, history } = versions;
    const paths = change.files.flatMap(({ path, oldPath }) => (oldPath === null ? [path] : [path, oldPath]));
    const squash = title && { ...(0,commit/* releaseCommitOf */.q)(title, config.grammar), paths };
    const whole = { ...root.series, owner: undefined };
    const ofCommits = (0,tally/* tally */.N)(versions.releaseCommits(linted), whole, history);
    const ofTitle = squash && (0,tally/* tally */.N)([squash], whole, history);
    const titleAlone = squash !== null && config.lint === 'title';
    const isLinted = new Set(linted);
    const withoutLinted = (commits) => commits.filter(({ hash }) => !isLinted.has(hash));
    const asSquashed = titleAlone && !merged ? (commits) => [...withoutLinted(commits), squash] : undefined;
    const plans = [
        versions.plan(root, asSquashed),
        ...versions.packages.map(baseline => versions.plan(baseline, asSquashed)),
    ];
    const understated = ofTitle && (0,release_bump/* exceeds */.O)(ofCommits.bump, ofTitle.bump) ? [understatedTitle(ofTitle.bump, ofCommits.bump)] : [];
    return {
        plans,
        findings: [
            ...runFindings(config, run/* releaseSurprise */.Z0, 'title', understated),
            ...plans.flatMap(plan => findingsOn(plan, versions, config, occasion)),
        ],
        counted: ofCommits.counted,
        bump: (0,next_version/* nextStable */.dL)(titleAlone && ofTitle ? ofTitle : ofCommits, root).bump,
        waiting: versions.plan(root.series.api ? { ...root, series: { ...root.series, api: undefined } } : root, withoutLinted).next,
    };
}

// EXTERNAL MODULE: ./src/git/commits.ts
var git_commits = __nccwpck_require__(9102);
// EXTERNAL MODULE: ./src/git/refs.ts
var refs = __nccwpck_require__(8568);
// EXTERNAL MODULE: ./src/util/v8.ts
var v8 = __nccwpck_require__(5924);
;// CONCATENATED MODULE: ./src/tasks/check/commits.ts



const LONG_RANGE = 500;
async function sparedBy(repository, before, commits) {
    if (before === null || commits.length === 0)
        return () => false;
    const [local, remote] = await (0,refs.findCommits)(repository, [before, `origin/${before}`]);
    const tip = local ?? remote ?? (await (0,refs.resolveCommit)(repository, before, '`ignore.before`'));
    const later = new Set(await (0,git_commits/* listHashes */.Be)(repository, { tips: commits.map(({ hash }) => hash), exclude: [tip] }));
    return hash => !later.has(hash);
}
async function judgeCommits({ repository, config, judge, finder, project, branch, contentOnly }, commits) {
    const isSpared = await sparedBy(repository, config.ignore.before, commits);
    const judgeOne = (commit, change) => {
        const { hash, parents } = commit;
        const parent = parents.length === 1 ? parents[0] : undefined;
        const readBreaks = parent && change && project ? finder?.between(parent, hash, change, project) : undefined;
        const spared = isSpared(hash);
        return judge.judge({ commit, change, readBreaks, source: 'range', spared, project, branch, contentOnly });
    };
    const withDiffs = new Map();
    if (judge.needsDiff) {
        const { streamChanges } = await Promise.resolve(/* import() */).then(__nccwpck_require__.bind(__nccwpck_require__, 1611));
        if (commits.length > LONG_RANGE)
            (0,v8/* setV8Flag */.N)('turbo-inlining', false);
        const wanted = commits.filter(({ hash }) => !isSpared(hash)).reverse();
        for await (const [commit, change] of streamChanges(repository, wanted, project ?? null))
            withDiffs.set(commit, await judgeOne(commit, change));
    }
    const reports = [];
    for (const commit of commits)
        reports.push(withDiffs.get(commit) ?? (await judgeOne(commit)));
    return reports;
}

// EXTERNAL MODULE: ./src/config/load.ts
var load = __nccwpck_require__(1036);
;// CONCATENATED MODULE: ./src/tasks/check/config-change.ts





const CONFIG_KEY = /"commitlint"\s*:\s*\{|^commitlint:/;
function heldConfig(path, { hunks }) {
    return (!(0,util_paths/* nameOf */.Vb)(path).startsWith('package.') ||
        hunks.some(({ removed }) => removed.some(line => CONFIG_KEY.test(line))));
}
function describe({ path, oldPath, status }) {
    if (oldPath !== null)
        return `renames ${(0,util_text/* quote */.hD)(oldPath)} to ${(0,util_text/* quote */.hD)(path)}`;
    return `${status === 'deleted' ? 'deletes' : 'changes'} ${(0,util_text/* quote */.hD)(path)}`;
}
function configFindings(config, { files }, folder) {
    const places = new Set(config.file === load/* CONFIG_INPUT */.sR ? [] : (0,load/* configPlaces */.fu)(folder));
    const inForce = [config.file, ...config.layers.map(({ origin, extended }) => extended && origin)];
    const isConfig = (file) => [file.path, file.oldPath ?? file.path].some(path => inForce.includes(path) || (places.has(path) && heldConfig(path, file)));
    const messages = files
        .filter(isConfig)
        .map(file => `This pull request ${describe(file)}, and with it the rules of this check. Review that change with the rest.`);
    return runFindings(config, run/* configChanged */.hm, 'config', messages);
}

// EXTERNAL MODULE: ./src/git/tree.ts
var git_tree = __nccwpck_require__(5090);
// EXTERNAL MODULE: ./src/git/checkout.ts
var checkout = __nccwpck_require__(8106);
// EXTERNAL MODULE: ./src/release/candidates.ts + 1 modules
var candidates = __nccwpck_require__(1405);
;// CONCATENATED MODULE: ./src/tasks/release/evidence.ts




async function evidenceIn(repository, project, { root, packages, history }) {
    const { readWorkspace } = await __nccwpck_require__.e(/* import() */ 591).then(__nccwpck_require__.bind(__nccwpck_require__, 5591));
    const folders = packages.flatMap(({ series }) => series.package?.path ?? []);
    const manifests = (await readWorkspace(project, folders)).packages;
    const members = packages.length > 0 ? packages : (0,candidates/* workspaceCandidates */.O)(root.series.config, manifests);
    return {
        strayTags: strayTagsOf([root, ...packages], history),
        skipsTags: history.tags.size === 0 && (await (0,checkout/* readCloneSettings */.Bx)(repository)).noTags,
        manifests,
        members: members.map(({ series }) => series),
    };
}
async function evidenceAt(repository, versions, commit) {
    return evidenceIn(repository, await readProject(repository, await readTree(repository, commit)), versions);
}

// EXTERNAL MODULE: ./src/tasks/release/versions.ts + 4 modules
var release_versions = __nccwpck_require__(9242);
;// CONCATENATED MODULE: ./src/tasks/check/history.ts






function hasLanded({ tag, direct, branch, primaryBranch, pullRequest }, onReleaseBranch) {
    return tag !== null || (direct ? onReleaseBranch || branch === primaryBranch : pullRequest?.merged === true);
}
function tipsOf({ tips, primaryTip, head }, onReleaseBranch) {
    const all = onReleaseBranch || primaryTip === null ? tips : [primaryTip, ...tips];
    return all.toSorted((a, b) => Number(a === head) - Number(b === head));
}
function targetOf({ into, branch, primaryBranch, primaryTip }, onReleaseBranch) {
    return into ?? (onReleaseBranch || primaryTip === null ? branch : primaryBranch);
}
function onlyStart(graph, range) {
    const own = new Set(range);
    const starts = (0,values/* unique */.Am)(range.flatMap(hash => graph.parentsOf(hash)).filter(parent => !own.has(parent)));
    return starts.length === 1 ? starts[0] : undefined;
}
async function readCheckHistory(repository, config, request, reads, known) {
    const { head, branch, primaryBranch, tag, mayRelease } = request;
    const onReleaseBranch = (0,branches/* releasesAnything */.vh)(branch, primaryBranch, config.release);
    const tips = tipsOf(request, onReleaseBranch);
    const target = { branch: targetOf(request, onReleaseBranch), primaryBranch };
    const branchTip = mayRelease && onReleaseBranch ? known.branchTip : undefined;
    const anchor = head ?? tips[0];
    const reading = anchor === undefined
        ? Promise.resolve(null)
        : (0,git_tree.readTree)(repository, anchor).then(tree => (0,git_tree.readProject)(repository, tree, reads));
    const others = [head, branchTip, ...(request.exclude === 'released' ? [] : request.exclude)].filter((id) => typeof id === 'string' && !tips.includes(id));
    const [project, versions] = await Promise.all([
        reading,
        release_versions.Versions.read(repository, config, { tips, others, tag, target, tags: known.tags, project: reading }),
    ]);
    const { graph } = versions.history;
    const given = request.exclude === 'released' ? [] : request.exclude;
    const exclude = request.exclude === 'released' || request.alsoReleased ? [...given, ...versions.lastReleases()] : given;
    const linted = head === null ? [] : graph.range([head], exclude);
    const [base] = await Promise.all([
        head === null ? null : (onlyStart(graph, linted) ?? (0,refs.mergeBase)(repository, head, exclude)),
        versions.load([versions.root, ...versions.packages], linted),
    ]);
    await repository.fetchTrees?.([
        ...versions.storedCommits(linted).flatMap(({ hash, parents }) => [hash, ...parents]),
        ...tips,
        ...versions.lastReleases(),
    ]);
    const ofBranch = branchTip === undefined ? null : graph.reachable(branchTip === null ? [] : [branchTip]);
    const branchHas = ofBranch ? (commit) => graph.has(ofBranch, commit) : undefined;
    const occasion = {
        branch,
        primaryBranch,
        mayRelease,
        branchHas,
        ...(project && (await evidenceIn(repository, project, versions))),
    };
    return { project, versions, linted, base, landed: hasLanded(request, onReleaseBranch), occasion };
}

;// CONCATENATED MODULE: ./src/tasks/check/waivers.ts

async function waiveByLabels(config, { commits, titled }, { pullRequest, stored, readLabels }) {
    if (config.ignore.labels.length === 0)
        return { commits, titled };
    const waiving = new Set(config.ignore.labels.map(label => label.toLowerCase()));
    const findRule = await ruleFinder(config, false);
    const isOnMessage = ({ rule }) => findRule(rule)?.on === 'message';
    const faulty = commits.flatMap(({ hash, findings }) => (hash && findings.some(isOnMessage) ? [hash] : []));
    const found = pullRequest ? undefined : await readLabels?.(stored, faulty);
    const waive = (report) => {
        const labels = pullRequest?.labels ?? found?.labels.get(report.hash ?? '');
        const waivedBy = labels?.find(label => waiving.has(label.toLowerCase()));
        if (waivedBy === undefined)
            return report;
        const findings = report.findings.filter(finding => !isOnMessage(finding));
        return { ...report, skipped: true, waivedBy, body: null, detected: null, findings };
    };
    return { commits: commits.map(waive), titled: titled && waive(titled), gap: found?.gap };
}

;// CONCATENATED MODULE: ./src/tasks/check/check.ts

















function titleCommit({ title, description, author }) {
    return { ...(0,parse/* looseCommit */.iq)(`${title}\n\n${description}`), author: { name: author, email: '' } };
}
function adviseOn(request, commits, change, { project, versions, landed }, setting) {
    const { head, branch, primaryBranch, primaryTip, hasRemote, direct, tag } = request;
    const { graph } = versions.history;
    const files = change.files.filter(({ path }) => !project?.isMarkedGenerated(path));
    const headers = commits.filter(({ skipped }) => !skipped).map(({ header }) => header);
    const isMerged = head !== null && primaryTip !== null && graph.has(graph.reachable([primaryTip]), head);
    const situation = {
        branch: branch ?? (direct && tag === null ? null : primaryBranch),
        primaryBranch,
        hasRemote,
        stage: landed || isMerged ? 'landed' : 'committed',
        hasCommits: project !== null,
        operation: null,
    };
    const advice = advise({
        work: { files, headers, grammar: versions.history.grammar },
        situation,
        ...setting,
    });
    const isMajor = advice.git_strategy_recommendation.analysis.scope === 'major';
    return { advice, split: isMajor ? splitLines(commits, files) : [] };
}
async function checkRepository(repository, given, request, { now, folder = '', readLabels, ...known }) {
    const { head, branch, pullRequest } = request;
    const config = pullRequest?.draft ? await forDraft(given) : given;
    const gaps = new Gaps(config, [...request.gaps, ...(config.release.imported?.gaps ?? [])]);
    const judge = await Judge.under(config, 'everything', gaps);
    const history = await readCheckHistory(repository, config, request, judge.reads, known);
    const { project, versions, linted, base, landed, occasion } = history;
    const title = pullRequest && config.lint !== 'commits' ? titleCommit(pullRequest) : null;
    const contentOnly = title !== null && config.lint === 'title';
    const finder = new BreakFinder(repository, config, versions);
    finder.expect(versions.storedCommits(linted), versions.history.tags);
    async function judgeAll() {
        const [commits, change] = await Promise.all([
            judgeCommits({ repository, config, judge, project, branch, contentOnly, finder }, versions.storedCommits(linted)),
            head === null || linted.length === 0
                ? { files: [] }
                : (0,diff/* readChangeBetween */.f4)(repository, base, head, project),
        ]);
        const readBreaks = base && head && project ? finder.between(base, head, change, project) : undefined;
        const suffix = pullRequest ? (pullRequest.suffix ?? (0,pull_number/* pullSuffix */.fs)(pullRequest.number)) : '';
        const titled = title
            ? await judge.judge({ commit: title, change, readBreaks, project, branch, source: 'title', suffix })
            : undefined;
        const hasNoLibrary = project && versions.history.tips.every(tip => tip === head) && languagesOf(project).length === 0;
        const unreleased = hasNoLibrary ? NO_API : await unreleased_readUnreleased(finder.trees, versions);
        await raiseByApi(finder.trees, versions, unreleased);
        gaps.noteApi(unreleased.gaps);
        const api = unreleased.bySeries.size > 0 ? unreleased_reportOn([...unreleased.bySeries.values()].flat()) : undefined;
        return { commits, change, titled, api };
    }
    const { change, api, ...unwaived } = await judgeAll().finally(() => {
        finder.trees.close();
    });
    const stored = versions.storedCommits(linted);
    const { commits, titled, gap } = await waiveByLabels(config, unwaived, { pullRequest, stored, readLabels });
    const merged = pullRequest?.merged === true;
    const planned = planCheck(versions, config, { linted, title, change, merged }, occasion);
    const { plans, counted, bump, waiting } = planned;
    const judged = titled && commits.length > 0 ? [...commits, titled] : commits;
    const findings = [
        ...(await branchFindings(config, request, judged)),
        ...(pullRequest ? configFindings(config, change, folder) : []),
        ...planned.findings,
    ];
    const verdict = (0,report/* buildReport */.FK)(config, {
        commits,
        title: titled,
        findings,
        gaps: [...gaps.list(), ...(gap ? [gap] : []), ...versions.gaps()],
    });
    const failed = !verdict.valid && config.mode === 'strict';
    const release = describePlans(plans, versions, { ...occasion, failed });
    const { advice, split } = adviseOn(request, commits, change, history, { limits: config.advice, now });
    const range = {
        from: base,
        to: head,
        bump,
        waiting,
        branch,
        landed,
        pullRequest: pullRequest?.number ?? null,
        split,
    };
    return {
        report: { ...verdict, range, release, ...(api && { api }), advice },
        plans,
        work: { counted, change },
    };
}


/***/ }),

/***/ 9242:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

// ESM COMPAT FLAG
__nccwpck_require__.r(__webpack_exports__);

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Versions: function() { return /* binding */ Versions; }
});

// EXTERNAL MODULE: ./src/git/commits.ts
var git_commits = __nccwpck_require__(9102);
// EXTERNAL MODULE: ./src/git/refs.ts
var refs = __nccwpck_require__(8568);
// EXTERNAL MODULE: ./src/git/repository.ts
var git_repository = __nccwpck_require__(5986);
// EXTERNAL MODULE: ./src/release/baseline.ts
var release_baseline = __nccwpck_require__(1170);
// EXTERNAL MODULE: ./src/release/commit.ts + 1 modules
var release_commit = __nccwpck_require__(4266);
// EXTERNAL MODULE: ./src/release/copies.ts
var copies = __nccwpck_require__(1196);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __nccwpck_require__(7656);
;// CONCATENATED MODULE: ./src/release/merge-index.ts
class MergeIndex {
    constructor(parents, order) {
        this.parents = parents;
        const table = () => new Uint32Array(order.length);
        const ranks = (this.ranks = table());
        const floors = (this.floors = table());
        const depths = (this.depths = table());
        const starts = (this.starts = table());
        const spans = (this.spans = table().fill(1));
        for (const commit of order.toReversed()) {
            const first = parents[commit]?.[0];
            if (first !== undefined)
                spans[first] = (spans[first] ?? 0) + (spans[commit] ?? 0);
        }
        const used = table();
        let usedByRoots = 0;
        for (const [rank, commit] of order.entries()) {
            const own = parents[commit] ?? [];
            const [first] = own;
            const span = spans[commit] ?? 0;
            ranks[commit] = rank;
            floors[commit] = own.reduceRight((floor, parent) => ((ranks[parent] ?? 0) + 1 >= floor ? Math.min(floor, floors[parent] ?? 0) : floor), rank);
            depths[commit] = own.reduce((most, parent) => Math.max(most, (depths[parent] ?? 0) + 1), 0);
            starts[commit] = first === undefined ? usedByRoots : (starts[first] ?? 0) + 1 + (used[first] ?? 0);
            if (first === undefined)
                usedByRoots += span;
            else
                used[first] = (used[first] ?? 0) + span;
        }
    }
    broughtBy(merge, first = this.parents[merge]?.[0]) {
        if (first === undefined)
            return [];
        const others = this.parents[merge]?.filter(parent => parent !== first) ?? [];
        const brought = new Set();
        const stack = [...others];
        for (let commit = stack.pop(); commit !== undefined; commit = stack.pop()) {
            if (brought.has(commit) || this.surelyReaches(first, commit))
                continue;
            if ((this.ranks[commit] ?? 0) < (this.ranks[first] ?? 0))
                return this.walkToFork(merge, first, others);
            brought.add(commit);
            for (const parent of this.parents[commit] ?? [])
                stack.push(parent);
        }
        return [...brought];
    }
    surelyReaches(tip, commit) {
        const rank = this.ranks[commit] ?? 0;
        const offset = (this.starts[tip] ?? 0) - (this.starts[commit] ?? 0);
        return ((rank >= (this.floors[tip] ?? 0) && rank <= (this.ranks[tip] ?? 0)) ||
            (offset >= 0 && offset < (this.spans[commit] ?? 0)));
    }
    walkToFork(merge, first, others) {
        const isBrought = new Map();
        const waiting = [];
        const top = this.depths[merge] ?? 0;
        let undecided = 0;
        const meet = (commit, brought) => {
            const before = isBrought.get(commit);
            if (before === undefined)
                (waiting[top - (this.depths[commit] ?? 0)] ??= []).push(commit);
            else if (!before || brought)
                return;
            isBrought.set(commit, brought);
            undecided += brought ? 1 : before ? -1 : 0;
        };
        meet(first, false);
        for (const other of others)
            meet(other, !this.surelyReaches(first, other));
        const found = [];
        for (let below = 0; undecided > 0; below++)
            for (const commit of waiting[below] ?? []) {
                const brought = isBrought.get(commit) === true;
                if (brought) {
                    undecided--;
                    found.push(commit);
                }
                for (const parent of this.parents[commit] ?? [])
                    meet(parent, brought && !this.surelyReaches(first, parent));
            }
        return found;
    }
}

;// CONCATENATED MODULE: ./src/release/graph.ts


const SHORTEST_PREFIX = 7;
class Graph {
    constructor() {
        this.numbers = new Map();
        this.ids = [];
        this.parents = [];
        this.lastFound = 0;
    }
    add(id, parents) {
        const commit = this.number(id);
        this.parents[commit] = parents.map(parent => this.number(parent));
    }
    number(id) {
        let number = this.numberOf(id);
        if (number < 0)
            this.numbers.set(id, (number = this.lastFound = this.ids.push(id) - 1));
        return number;
    }
    numberOf(id) {
        const { ids, lastFound } = this;
        if (ids[lastFound - 1] === id)
            return --this.lastFound;
        if (ids[lastFound] === id)
            return lastFound;
        return (this.lastFound = this.numbers.get(id) ?? -1);
    }
    reachable(tips) {
        const reached = new Uint8Array(this.ids.length);
        const stack = tips.flatMap(tip => this.numbers.get(tip) ?? []);
        for (let next = stack.pop(); next !== undefined; next = stack.pop()) {
            if (reached[next])
                continue;
            reached[next] = 1;
            for (const parent of this.parents[next] ?? [])
                stack.push(parent);
        }
        return reached;
    }
    has(set, id) {
        return set[this.numberOf(id)] === 1;
    }
    range(tips, exclude) {
        const seen = this.reachable(exclude);
        const order = [];
        const stack = tips.flatMap(tip => this.numbers.get(tip) ?? []).reverse();
        for (let next = stack.pop(); next !== undefined; next = stack.pop()) {
            if (next < 0)
                order.push(this.ids[~next] ?? '');
            else if (!seen[next]) {
                seen[next] = 1;
                stack.push(~next);
                for (const parent of this.parents[next]?.toReversed() ?? [])
                    stack.push(parent);
            }
        }
        return order;
    }
    firstToReach(tags, commits) {
        const found = new Map();
        const search = (among, open) => {
            const [first] = among;
            if (!first || open.length === 0)
                return;
            const half = Math.ceil(among.length / 2);
            const reached = this.reachable(among.slice(0, half).map(({ commit }) => commit));
            const byHalf = (0,values/* groupBy */.$z)(open, commit => this.has(reached, commit));
            const early = byHalf.get(true) ?? [];
            if (half === 1)
                for (const commit of early)
                    found.set(commit, first);
            else
                search(among.slice(0, half), early);
            search(among.slice(half), byHalf.get(false) ?? []);
        };
        search(tags, commits);
        return found;
    }
    broughtBy(merge, mainline) {
        const commit = this.numberOf(merge);
        if ((this.parents[commit]?.length ?? 0) < 2)
            return [];
        this.merges ??= new MergeIndex(this.parents, this.range(this.ids, []).map(id => this.number(id)));
        return this.merges
            .broughtBy(commit, this.numbers.get(mainline ?? ''))
            .map(brought => this.ids[brought] ?? '');
    }
    parentsOf(id) {
        return this.parents[this.numberOf(id)]?.map(parent => this.ids[parent] ?? '') ?? [];
    }
    resolve(prefix, within) {
        if (this.numbers.has(prefix))
            return this.has(within, prefix) ? prefix : undefined;
        this.byPrefix ??= (0,values/* groupBy */.$z)(this.ids, id => id.slice(0, SHORTEST_PREFIX));
        const found = this.byPrefix
            .get(prefix.slice(0, SHORTEST_PREFIX))
            ?.filter(id => id.startsWith(prefix) && this.has(within, id));
        return found?.length === 1 ? found[0] : undefined;
    }
}
class CommitMap {
    constructor(graph) {
        this.graph = graph;
        this.inOrder = [];
        this.byNumber = [];
    }
    get(id) {
        return this.byNumber[this.graph.numberOf(id)];
    }
    add(id, value) {
        const number = this.graph.number(id);
        while (this.byNumber.length < number)
            this.byNumber.push(undefined);
        this.byNumber[number] = value;
        this.inOrder.push(value);
    }
    values() {
        return this.inOrder;
    }
}

// EXTERNAL MODULE: ./src/release/links.ts
var release_links = __nccwpck_require__(7935);
// EXTERNAL MODULE: ./src/release/overrides.ts
var overrides = __nccwpck_require__(6020);
// EXTERNAL MODULE: ./src/release/ownership.ts
var ownership = __nccwpck_require__(7632);
// EXTERNAL MODULE: ./src/release/packages.ts
var release_packages = __nccwpck_require__(4004);
// EXTERNAL MODULE: ./src/release/plan.ts
var plan = __nccwpck_require__(9390);
// EXTERNAL MODULE: ./src/git/tree.ts
var tree = __nccwpck_require__(5090);
// EXTERNAL MODULE: ./src/release/moves.ts
var moves = __nccwpck_require__(5823);
// EXTERNAL MODULE: ./src/util/paths.ts
var util_paths = __nccwpck_require__(4964);
;// CONCATENATED MODULE: ./src/tasks/release/layout.ts




const NO_LAYOUT = { packages: [], gaps: [], has: () => true };
async function readLayout(repository, release, commit, known) {
    if (commit === undefined || !(0,release_packages/* hasPackages */.Kf)(release))
        return NO_LAYOUT;
    const project = (await known) ?? (await (0,tree.readProject)(repository, await (0,tree.readTree)(repository, commit)));
    const present = new Set();
    const add = (paths) => {
        for (const path of paths)
            for (const above of (0,util_paths/* pathAndFolders */.QT)(path))
                present.add(above);
    };
    add(project.paths);
    const folders = release.packages === 'auto' ? [] : release.packages.map(({ path }) => path);
    if (folders.some(folder => !present.has(folder)))
        add(await (0,tree.readLinks)(repository, commit));
    const { readWorkspace } = await __nccwpck_require__.e(/* import() */ 591).then(__nccwpck_require__.bind(__nccwpck_require__, 5591));
    return { ...(await readWorkspace(project, folders)), has: path => path === '' || present.has(path) };
}
const mayBump = ({ type, bump, pullTitle, releaseAs }) => type !== null || bump !== 'none' || Boolean(pullTitle?.bump) || releaseAs !== null;
async function readFilesOf(repository, commits) {
    const { streamChanges, streamFiles } = await Promise.resolve(/* import() */).then(__nccwpck_require__.bind(__nccwpck_require__, 1611));
    const unread = commits.flatMap(commit => commit.hash === null || commit.paths ? [] : { hash: commit.hash, parents: commit.source.parents, commit });
    const byHash = new Map(unread.map(({ hash, commit }) => [hash, commit]));
    for await (const [hash, files] of streamFiles(repository, unread)) {
        const commit = byHash.get(hash);
        if (!commit)
            continue;
        commit.paths = files.map(({ path }) => path);
        if (commit.source.parents.length < 2)
            commit.edits = (0,moves/* movesIn */.s)(files);
    }
    const merges = unread.filter(({ parents, commit }) => parents.length > 1 && mayBump(commit));
    for await (const [{ commit }, { files }] of streamChanges(repository, merges, null)) {
        const own = files.filter(({ status, binary, added, deleted }) => status !== 'modified' || binary || added + deleted > 0);
        commit.edits = { ofMerge: own.map(({ path }) => path) };
    }
}

;// CONCATENATED MODULE: ./src/tasks/release/undone.ts


async function readKeptParents(repository, commits) {
    const merges = commits.some(({ reverts }) => reverts)
        ? commits.flatMap(({ hash, source: { parents } }) => hash && parents.length > 1 ? { hash, parents } : [])
        : [];
    const trees = await (0,git_commits/* readTreeIds */.dC)(repository, (0,values/* unique */.Am)(merges.flatMap(({ hash, parents }) => [hash, ...parents])));
    return new Map(merges.flatMap(({ hash, parents }) => {
        const kept = parents.filter(parent => trees.get(parent) === trees.get(hash));
        return kept.length === 1 ? kept.map(parent => [hash, parent]) : [];
    }));
}

;// CONCATENATED MODULE: ./src/tasks/release/versions.ts















const unedited = commits => commits;
function union(lists) {
    const filled = lists.filter(list => list.length > 0);
    if (filled.length < 2)
        return filled[0] ?? [];
    const all = new Set();
    for (const list of filled)
        for (const hash of list)
            all.add(hash);
    return [...all];
}
class Versions {
    constructor(repository, known, history, root, packages, layout, links) {
        this.repository = repository;
        this.known = known;
        this.history = history;
        this.root = root;
        this.packages = packages;
        this.layout = layout;
        this.links = links;
        this.find = (hash) => this.known.get(hash);
        this.planAll = (0,values/* memoize */.Bj)((edit) => (0,release_links/* planTogether */.QL)([this.root, ...this.packages], this.links, (baseline, raise) => this.planOne(baseline, edit, raise)));
    }
    static async read(repository, config, request) {
        const { tips, others = [], tag } = request;
        if (repository.shallow)
            throw (0,git_repository/* shallowError */.Jn)('the last release cannot be found and no version is given');
        const tags = request.tags ?? (await (0,refs.readRefs)(repository)).tags;
        const tagged = (0,values/* unique */.Am)(tags.values());
        const graph = new Graph();
        const known = new CommitMap(graph);
        async function readUntagged() {
            for await (const batch of (0,git_commits/* streamUpTo */.li)(repository, tips, tagged))
                for (const commit of batch) {
                    known.add(commit.hash, (0,release_commit/* releaseCommitOf */.q)(commit, config.grammar));
                    graph.add(commit.hash, commit.parents);
                }
        }
        const [layout] = await Promise.all([
            readLayout(repository, config.release, tips.at(-1), request.project),
            readUntagged(),
            (0,git_commits/* extendGraph */.Bz)(repository, graph, [...tagged, ...others]),
        ]);
        const history = {
            graph,
            tags,
            tips,
            reached: graph.reachable(tips),
            types: config.types,
            grammar: config.grammar,
            known,
        };
        const series = (0,release_packages/* allSeries */.XB)(config.release, layout, tags);
        const all = [series.root, ...series.packages];
        const links = (0,release_links/* linksOf */.hP)(all, config.release);
        const pushedTagOf = (0,release_links/* pushedTags */.x4)(all, links, history, tag ?? null);
        const baseline = (each) => (0,release_baseline/* baselineOf */.B)(each, history, pushedTagOf(each), request.target);
        return new Versions(repository, known, history, baseline(series.root), series.packages.map(baseline), layout, links);
    }
    lastReleases() {
        const tagged = this.packages.find(({ pushedTag }) => pushedTag);
        if (tagged && tagged.released.length > 0)
            return tagged.released;
        return this.root.released.length > 0
            ? this.root.released
            : this.packages.flatMap(({ released }) => released);
    }
    async load(baselines, more = []) {
        const wanted = (0,release_links/* hasLinks */.eG)(this.links) ? [this.root, ...this.packages, ...baselines] : baselines;
        const hashesOf = ({ unreleased, mergedIn }) => [unreleased, mergedIn];
        const hashes = union([more, ...wanted.flatMap(hashesOf)]);
        const ofPackages = union(wanted.filter(({ series }) => (0,ownership/* needsFiles */.$)(series)).flatMap(hashesOf));
        await this.readCommits(hashes);
        if (ofPackages.length > 0)
            await readFilesOf(this.repository, this.releaseCommits(ofPackages));
        const { history } = this;
        const commits = this.releaseCommits(hashes);
        const named = commits
            .filter(({ reverts }) => reverts !== null)
            .flatMap(({ reverts }) => reverts?.hashes ?? [])
            .flatMap(hash => history.graph.resolve(hash, history.reached) ?? [])
            .flatMap(hash => [hash, ...history.graph.broughtBy(hash)]);
        const [keptParents] = await Promise.all([
            readKeptParents(this.repository, commits),
            this.readCommits((0,values/* unique */.Am)([...named, ...(0,copies/* possibleTwins */.PL)(commits, history)])),
        ]);
        history.keptParents = new Map([...(history.keptParents ?? []), ...keptParents]);
        history.copies = (0,copies/* copiesAmong */.uW)(this.known, history);
    }
    at(history, rewind) {
        const { repository, known, root, packages, layout, links } = this;
        return new Versions(repository, known, history, rewind(root), packages.map(rewind), layout, links);
    }
    releaseCommits(hashes) {
        return hashes.map(this.find).filter(commit => commit !== undefined);
    }
    storedCommits(hashes) {
        return this.releaseCommits(hashes).map(({ source }) => source);
    }
    plan(baseline, edit = unedited) {
        return (this.linkedPlans(edit)[[this.root, ...this.packages].indexOf(baseline)] ?? this.planOne(baseline, edit));
    }
    linkedPlans(edit = unedited) {
        return (0,release_links/* hasLinks */.eG)(this.links) ? this.planAll(edit) : [];
    }
    gaps() {
        const packages = this.packages.map(({ series }) => series);
        const configs = [this.root.series, ...packages].map(({ config }) => config);
        return [...(0,release_packages/* layoutGaps */.gI)(packages, this.layout, this.links.unknown), ...(0,overrides/* overrideGaps */.yQ)(configs, this.history)];
    }
    planOne(baseline, edit, raise) {
        return (0,plan/* planRelease */.F)(baseline, edit(this.releaseCommits(baseline.unreleased)), this.history, raise);
    }
    async readCommits(hashes) {
        const missing = hashes.filter(hash => !this.known.get(hash));
        for await (const batch of (0,git_commits/* streamCommits */.Tp)(this.repository, missing))
            for (const commit of batch)
                this.known.add(commit.hash, (0,release_commit/* releaseCommitOf */.q)(commit, this.history.grammar));
    }
}


/***/ }),

/***/ 7110:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $: function() { return /* binding */ currentTime; }
/* harmony export */ });
function currentTime({ SOURCE_DATE_EPOCH: seconds = '', }) {
    return /^\d{1,11}$/.test(seconds) ? new Date(Number(seconds) * 1000) : new Date();
}


/***/ }),

/***/ 1527:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C: function() { return /* binding */ connectedGroups; }
/* harmony export */ });
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7656);

function connectedGroups(items, linksOf) {
    const parents = new Map();
    const rootOf = (item) => {
        let root = item;
        for (let next = parents.get(root); next; next = parents.get(root))
            root = next;
        if (root !== item)
            parents.set(item, root);
        return root;
    };
    for (const item of items)
        for (const other of linksOf(item))
            if (other && rootOf(item) !== rootOf(other))
                parents.set(rootOf(item), rootOf(other));
    return [...(0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(items, rootOf).values()];
}


/***/ }),

/***/ 4212:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   g: function() { return /* binding */ decodeText; }
/* harmony export */ });
/* unused harmony export decodeExactly */
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);

function utf16Encoding([first, second, third, fourth]) {
    if ((first === 0xff && second === 0xfe) || (first && second === 0 && third && fourth === 0))
        return 'utf-16le';
    if ((first === 0xfe && second === 0xff) || (first === 0 && second && third === 0 && fourth))
        return 'utf-16be';
    return undefined;
}
function decodeText(bytes) {
    const utf16 = utf16Encoding(bytes);
    if (utf16)
        return new TextDecoder(utf16).decode(bytes);
    const text = new TextDecoder().decode(bytes);
    const isLegacy = text.includes('\ufffd') && !/[\u0080-\ufffc]/.test(text) && !Buffer.from(bytes).includes('\ufffd');
    return isLegacy ? new TextDecoder('windows-1252').decode(bytes) : text;
}
function decodeExactly(bytes) {
    const utf16 = bytes.length % 2 === 0 && utf16Encoding(bytes);
    if (utf16) {
        const ordered = (copy) => (utf16 === 'utf-16be' ? copy.swap16() : copy);
        return {
            text: ordered(Buffer.from(bytes)).toString('utf16le'),
            encode: text => ordered(Buffer.from(text, 'utf16le')),
        };
    }
    if (isUtf8(bytes))
        return { text: bytes.toString(), encode: text => Buffer.from(text) };
    const byNumber = (text) => text.replace(/[\u0100-\u{10ffff}]/gu, one => `&#${one.codePointAt(0) ?? 0};`);
    return { text: bytes.toString('latin1'), encode: text => Buffer.from(byNumber(text), 'latin1') };
}


/***/ }),

/***/ 17:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $N: function() { return /* binding */ codeOf; },
/* harmony export */   ML: function() { return /* binding */ CannotError; },
/* harmony export */   bD: function() { return /* binding */ messageOf; },
/* harmony export */   eb: function() { return /* binding */ UsageError; },
/* harmony export */   x7: function() { return /* binding */ GitwiseError; }
/* harmony export */ });
/* unused harmony export EXIT */
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7656);

const EXIT = { fine: 0, invalid: 1, usage: 2, cannot: 3 };
class GitwiseError extends Error {
    constructor(message, exitCode) {
        super(message);
        this.exitCode = exitCode;
    }
}
class UsageError extends GitwiseError {
    constructor(message) {
        super(message, EXIT.usage);
    }
}
class CannotError extends GitwiseError {
    constructor(message) {
        super(message, EXIT.cannot);
    }
}
function messageOf(error) {
    return (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecord */ .u4)(error) && typeof error.message === 'string' ? error.message : String(error);
}
function codeOf(error) {
    return (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecord */ .u4)(error) && typeof error.code === 'string' ? error.code : undefined;
}


/***/ }),

/***/ 3269:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   f: function() { return /* binding */ withAncestors; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

function withAncestors(path) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path) === path ? [path] : [path, ...withAncestors((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path))];
}


/***/ }),

/***/ 471:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Do: function() { return /* binding */ fixedStart; },
  zZ: function() { return /* binding */ globIndex; },
  bX: function() { return /* binding */ isNegated; },
  MH: function() { return /* binding */ nameMatcher; },
  kZ: function() { return /* binding */ pathMatcher; }
});

;// CONCATENATED MODULE: ./src/util/automaton.ts
function statesAfter(start, text) {
    const characters = Array.from(text);
    const innerRuns = new Map();
    const runOnce = (inner, from) => {
        const runs = innerRuns.get(inner) ?? [];
        innerRuns.set(inner, runs);
        return (runs[from] ??= run(inner, from));
    };
    const run = (first, from) => {
        const reached = [];
        const reach = (state, at) => state && (reached[at] ??= new Set()).add(state);
        reach(first, from);
        for (let at = from; at < reached.length; at++) {
            const character = characters[at];
            for (const { byCharacter, byTest = [], free = [], unless } of reached[at] ?? []) {
                for (const state of free)
                    reach(state, at);
                for (let end = at; unless && end <= characters.length; end++) {
                    if (!runOnce(unless.start, at)[end]?.has(unless.end))
                        reach(unless.next, end);
                    if (characters[end] === '/')
                        break;
                }
                if (character === undefined)
                    continue;
                reach(byCharacter?.get(character), at + 1);
                for (const [passes, state] of byTest)
                    if (passes(character))
                        reach(state, at + 1);
            }
        }
        return reached;
    };
    return [...(run(start, 0)[characters.length] ?? [])];
}

;// CONCATENATED MODULE: ./src/util/glob-syntax.ts
const DEEPEST_GROUP = 32;
const CLOSERS = { '{': '}', '(': ')' };
const POSIX_CLASSES = {
    alnum: 'a-zA-Z0-9',
    alpha: 'a-zA-Z',
    blank: ' \t',
    digit: '0-9',
    lower: 'a-z',
    punct: '!-/:-@[-`{-~',
    space: ' \t-\r',
    upper: 'A-Z',
    word: 'a-zA-Z0-9_',
    xdigit: 'a-fA-F0-9',
};
const CLASS = String.raw `\[[!^]?(?:\[:\w{4,6}:\]|\\.|[^\\/])(?:\[:\w{4,6}:\]|\\.|[^\\/[\]]|\[(?!:)){0,200}\]`;
const TOKEN = new RegExp(String.raw `\\.|${CLASS}|\{\w\.\.\w\}|[?*+@!]\(|\*+(?!\()|.`, 'gsu');
function parse(glob) {
    const top = [];
    const open = [];
    const current = () => open.at(-1)?.choices.at(-1) ?? top;
    const isBrace = (group) => group?.opener === '{';
    function addAsText(group) {
        current().push(...Array.from(group.opener));
        for (const [at, choice] of group.choices.entries())
            for (const part of at === 0 ? choice : [isBrace(group) ? ',' : '|', ...choice])
                current().push(part);
    }
    for (const token of glob.match(TOKEN) ?? []) {
        const group = open.at(-1);
        if (/^(?:\{|[?*+@!]?\()$/.test(token) && open.length < DEEPEST_GROUP)
            open.push({ opener: token, choices: [[]] });
        else if (group && token === (isBrace(group) ? ',' : '|'))
            group.choices.push([]);
        else if (group && token === CLOSERS[group.opener.slice(-1)]) {
            open.pop();
            const isText = group.opener.length === 1 && group.choices.length === 1;
            if (isText)
                addAsText(group);
            current().push(isText ? token : group);
        }
        else
            current().push(token.replace(/^\*{3,}$/, '**').replace(/^\{(\w)\.\.(\w)\}$/, '[$1-$2]'));
    }
    for (let group = open.pop(); group; group = open.pop())
        addAsText(group);
    return top;
}
function classTest(written) {
    const isNegated = /^\[[!^]./s.test(written.slice(0, -1));
    const members = written
        .slice(isNegated ? 2 : 1, -1)
        .replace(/\[:(\w+):\]/g, (_, name) => POSIX_CLASSES[name] ?? '');
    const ranges = [...members.matchAll(/\\?(.)(?:-\\?(.))?/gsu)];
    return character => character !== '/' &&
        ranges.some(([, low = '', high = low]) => character >= low && character <= high) !== isNegated;
}
const inName = (character) => character !== '/';
const anything = () => true;
function glob_syntax_link(from, to = {}) {
    ;
    (from.free ??= []).push(to);
    return to;
}
function afterTest(from, test, to = {}) {
    ;
    (from.byTest ??= []).push([test, to]);
    return to;
}
function afterText(from, text) {
    return Array.from(text).reduce((state, character) => {
        const next = state.byCharacter?.get(character) ?? {};
        (state.byCharacter ??= new Map()).set(character, next);
        return next;
    }, from);
}
function afterAnyNumberOf(from, test) {
    const loop = glob_syntax_link(from);
    return afterTest(loop, test, loop);
}
const WILDCARDS = new Map([
    ['?', from => afterTest(from, inName)],
    ['*', from => afterAnyNumberOf(from, inName)],
    ['**', from => afterAnyNumberOf(from, anything)],
    ['**/', from => glob_syntax_link(afterText(afterAnyNumberOf(from, anything), '/'), glob_syntax_link(from))],
    ['/**', from => glob_syntax_link(afterAnyNumberOf(afterText(from, '/'), anything), glob_syntax_link(from))],
]);
const shared = new WeakMap();
function afterToken(from, token) {
    const isClass = token.length > 2 && token.startsWith('[');
    const wildcard = WILDCARDS.get(token);
    if (!isClass && !wildcard)
        return afterText(from, token.replace(/^\\(?=.)/s, ''));
    const known = shared.get(from) ?? new Map();
    const to = known.get(token) ?? wildcard?.(from) ?? glob_syntax_link(afterText(from, token), afterTest(from, classTest(token)));
    shared.set(from, known.set(token, to));
    return to;
}
function afterGroup(from, { opener, choices }) {
    const [start, end, next] = [{}, {}, {}];
    for (const choice of choices)
        glob_syntax_link(afterParts(start, choice), end);
    if (opener === '!(') {
        glob_syntax_link(from, { unless: { start, end, next } });
        return next;
    }
    glob_syntax_link(from, start);
    if (opener === '?(' || opener === '*(')
        glob_syntax_link(from, next);
    if (opener === '+(' || opener === '*(')
        glob_syntax_link(end, start);
    return glob_syntax_link(end, next);
}
function afterParts(from, parts) {
    let state = from;
    for (let at = 0; at < parts.length; at++) {
        const [part = '', next, third = '/'] = parts.slice(at, at + 3);
        const joined = typeof part === 'string' && typeof next === 'string' ? part + next : '';
        if ((joined === '/**' && third === '/') || (joined === '**/' && at === 0)) {
            state = afterToken(state, joined);
            at++;
        }
        else if (typeof part !== 'string')
            state = afterGroup(state, part);
        else
            state = afterToken(state, part === '**' && at > 0 ? '*' : part);
    }
    return state;
}
function addGlob(start, glob) {
    return afterParts(start, parse(glob.replace(/(?<=^|\/)(?:\*\*\/)+(?=\*\*(?:\/|$))/g, '')));
}

// EXTERNAL MODULE: ./src/util/values.ts
var values = __nccwpck_require__(7656);
;// CONCATENATED MODULE: ./src/util/glob.ts



function globIndex(items, globOf) {
    const start = {};
    const byEnd = (0,values/* groupBy */.$z)(items, item => addGlob(start, globOf(item)));
    return text => statesAfter(start, text).flatMap(state => byEnd.get(state) ?? []);
}
const isNegated = (glob) => glob.startsWith('!');
function listMatcher(globs, expand) {
    const matching = globIndex(globs.filter(glob => glob !== '' && glob !== '!'), glob => expand(glob.replace(/^!?(?:\.\/)?/, '')));
    return text => {
        const found = matching(text);
        return found.length > 0 && !found.some(isNegated);
    };
}
const nameMatcher = (globs) => listMatcher(globs, glob => glob);
const pathMatcher = (globs) => listMatcher(globs, glob => `${glob.replace(/^\/|\/$/g, '')}/**`);
function fixedStart(glob) {
    const wildcard = glob.search(/[*?[{(]/);
    return wildcard < 0 ? glob : glob.slice(0, Math.max(0, glob.lastIndexOf('/', wildcard)));
}


/***/ }),

/***/ 6566:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D6: function() { return /* binding */ MIB; },
/* harmony export */   aZ: function() { return /* binding */ PATIENCE; },
/* harmony export */   b1: function() { return /* binding */ LIMITS; },
/* harmony export */   nH: function() { return /* binding */ KIB; }
/* harmony export */ });
const KIB = 1024;
const MIB = 1024 * KIB;
const LIMITS = {
    messageBytes: MIB,
    configBytes: MIB,
    configDepth: 64,
    extendedFiles: 50,
    yamlAliases: 100,
    diffFileBytes: 8 * MIB,
    diffCharacters: 16 * MIB,
    sourceCharacters: 2 * MIB,
    sourceDepth: 1000,
    parseMilliseconds: 5000,
    renameCandidates: 1000,
    patternMilliseconds: 1000,
};
const PATIENCE = {
    attempts: 4,
    pauseSeconds: 1,
    totalPauseSeconds: 70,
    stallSeconds: 20,
};


/***/ }),

/***/ 9318:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   p: function() { return /* binding */ nearest; }
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1916);

const simplify = (name) => name.toLowerCase().replace(/[-_ ]/g, '');
const letters = (name) => name.split('').sort().join('');
function nearest(given, names) {
    const wanted = simplify(given.slice(0, 100));
    let best;
    let bestDistance = Math.max(1, Math.floor(wanted.length / 3)) + 1;
    for (const name of names) {
        const simple = simplify(name);
        const slips = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(wanted, simple) - (wanted !== simple && letters(wanted) === letters(simple) ? 1 : 0);
        if (slips < bestDistance)
            [best, bestDistance] = [name, slips];
    }
    return best;
}


/***/ }),

/***/ 4964:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   FK: function() { return /* binding */ isInside; },
/* harmony export */   QT: function() { return /* binding */ pathAndFolders; },
/* harmony export */   Vb: function() { return /* binding */ nameOf; },
/* harmony export */   Vc: function() { return /* binding */ stemOf; },
/* harmony export */   uJ: function() { return /* binding */ joinPath; },
/* harmony export */   yS: function() { return /* binding */ folderOf; }
/* harmony export */ });
const folderOf = (path) => path.slice(0, Math.max(0, path.lastIndexOf('/')));
const nameOf = (path) => path.slice(path.lastIndexOf('/') + 1);
const stemOf = (path) => nameOf(path).replace(/^\./, '').split('.')[0] ?? '';
function joinPath(folder, relative) {
    const parts = [];
    for (const part of [...folder.split('/'), ...relative.split(/[\\/]/)]) {
        if (part === '..' && (parts.at(-1) ?? '..') !== '..')
            parts.pop();
        else if (part !== '' && part !== '.')
            parts.push(part);
    }
    return parts.join('/');
}
function pathAndFolders(path) {
    return path === '' ? [''] : [path, ...pathAndFolders(folderOf(path))];
}
function isInside(path, folder) {
    return (folder === '' ||
        (path.startsWith(folder) && (path.length === folder.length || path[folder.length] === '/')));
}


/***/ }),

/***/ 666:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   bE: function() { return /* binding */ placePatterns; },
/* harmony export */   j4: function() { return /* binding */ withinPatternLimit; },
/* harmony export */   pD: function() { return /* binding */ compileHeaderPattern; },
/* harmony export */   zc: function() { return /* binding */ matchHeaderPattern; },
/* harmony export */   zz: function() { return /* binding */ matchUserPattern; }
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(17);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6566);
/* harmony import */ var _regex_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7107);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9997);
/* harmony import */ var _time_limit_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7425);
/* harmony import */ var _v8_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(5924);






const places = new Map();
function placePatterns(patterns) {
    for (const { source, place } of patterns)
        places.set(source, place);
}
function tooSlow(used) {
    const source = places.has(used) ? used : ([...places.keys()].find(each => used === `^(?:${each})`) ?? used);
    const place = places.get(source);
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${place === undefined ? '' : `${place}: `}The pattern ${(0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(source)} in the config ran past the limit of ${_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.patternMilliseconds} ms. Rewrite it without a repetition inside a repetition.`);
}
function withinPatternLimit(source, work) {
    (0,_v8_js__WEBPACK_IMPORTED_MODULE_5__/* .setV8Flag */ .N)('enable-experimental-regexp-engine-on-excessive-backtracks');
    try {
        return (0,_time_limit_js__WEBPACK_IMPORTED_MODULE_4__/* .withinTime */ .d)(_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.patternMilliseconds, work);
    }
    catch (error) {
        throw (0,_time_limit_js__WEBPACK_IMPORTED_MODULE_4__/* .isTimeout */ .k)(error) ? tooSlow(source) : error;
    }
}
const compiled = new Map();
function matchUserPattern(source, text, flags = '') {
    return withinPatternLimit(source, () => {
        const key = `${flags}/${source}`;
        const pattern = compiled.get(key) ?? new RegExp(source, flags);
        compiled.set(key, pattern);
        return pattern.exec(text);
    });
}
function compileHeaderPattern(source) {
    try {
        return new RegExp(source, /\\[pPu]\{/.test(source) ? 'u' : '');
    }
    catch {
        return new RegExp(source);
    }
}
function linearTwin({ source, flags }) {
    try {
        (0,_v8_js__WEBPACK_IMPORTED_MODULE_5__/* .setV8Flag */ .N)('enable-experimental-regexp-engine');
        return new RegExp(source, `${flags}l`);
    }
    catch {
        return null;
    }
}
const LONGEST_UNTIMED = 2000;
const MOST_UNTIMED_STEPS = 2e7;
function longestSafeText(source) {
    let [choices, repetitions] = [0, source.startsWith('^') ? 0 : 1];
    const groups = [];
    for (const [, opening, atom = '', repetition = ''] of (0,_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .tokensOf */ .k8)(source)) {
        if (opening)
            groups.push({ before: choices + repetitions, isLookaround: /[=!]$/.test(opening) });
        const group = atom === ')' ? groups.pop() : undefined;
        const repeats = repetition !== '' && repetition !== '?';
        const isNested = group && group.before < choices + repetitions && (repeats || group.isLookaround);
        if (isNested || /^\\[1-9k]/.test(atom) || (atom === '|' && groups.length === 0))
            return 0;
        if (repeats)
            repetitions++;
        else if (repetition === '?' || atom === '|')
            choices++;
    }
    const steps = (length) => {
        let ways = 2 ** choices;
        for (let each = 1; each <= repetitions; each++)
            ways *= (length + each) / each;
        return ways;
    };
    let longest = LONGEST_UNTIMED;
    while (longest > 0 && steps(longest) > MOST_UNTIMED_STEPS)
        longest = Math.floor(longest * 0.9);
    return longest;
}
const headerMatchers = new Map();
function headerMatcher(source) {
    const [usual, safe] = [compileHeaderPattern(source), longestSafeText(source)];
    let linear;
    return text => {
        if (safe > 0 && text.length <= safe)
            return usual.exec(text);
        if (linear === undefined)
            linear = linearTwin(usual);
        return linear && text.length <= LONGEST_UNTIMED
            ? linear.exec(text)
            : withinPatternLimit(source, () => usual.exec(text));
    };
}
function matchHeaderPattern(source, text) {
    const match = headerMatchers.get(source) ?? headerMatcher(source);
    headerMatchers.set(source, match);
    return match(text);
}


/***/ }),

/***/ 7107:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   EB: function() { return /* binding */ anyOf; },
/* harmony export */   Et: function() { return /* binding */ regexWith; },
/* harmony export */   MP: function() { return /* binding */ escapePattern; },
/* harmony export */   OE: function() { return /* binding */ isPatternSource; },
/* harmony export */   Ro: function() { return /* binding */ anyWord; },
/* harmony export */   Wg: function() { return /* binding */ exactWord; },
/* harmony export */   _z: function() { return /* binding */ inFolder; },
/* harmony export */   ch: function() { return /* binding */ fileNamed; },
/* harmony export */   k8: function() { return /* binding */ tokensOf; },
/* harmony export */   vz: function() { return /* binding */ sourceOf; },
/* harmony export */   yG: function() { return /* binding */ regex; }
/* harmony export */ });
const sourceOf = (part) => (typeof part === 'string' ? part : `(?:${part.source})`);
const anyOf = (...parts) => `(?:${parts.map(sourceOf).join('|')})`;
const anyWord = (list) => anyOf(...list.trim().replaceAll('.', '\\.').split(/\s+/));
function regexWith(flags) {
    return (text, ...parts) => new RegExp(String.raw(text, ...parts.map(sourceOf)), flags);
}
const regex = regexWith('');
const escapePattern = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
function isPatternSource(source) {
    try {
        return typeof source === 'string' && Boolean(new RegExp(source));
    }
    catch {
        return false;
    }
}
const exactWord = (list, flags = '') => regexWith(flags) `^${anyWord(list)}$`;
const fileNamed = (list, flags = '') => regexWith(flags) `(?:^|\/)${anyWord(list)}$`;
const inFolder = (list) => regex `(?:^|\/)${anyWord(list)}\/`;
const GROUP_OPENING = /\((?:\?<\w+>|\?<?[:=!])?/;
const ATOM = /\\[pPu]\{[^}]*\}|\\[^]|\[(?:\\[^]|[^\]\\])*\]|[^]/;
const REPETITION = /[?*+]|\{[\d,]+\}/;
const tokensOf = (source) => source.matchAll(regexWith('g') `(${GROUP_OPENING})|(${ATOM})(${REPETITION})?\??`);


/***/ }),

/***/ 6696:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   RO: function() { return /* binding */ forgeLinks; },
/* harmony export */   jN: function() { return /* binding */ isHash; }
/* harmony export */ });
/* unused harmony export webAddress */
/* harmony import */ var _regex_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7107);

const PATH = /[\w.%/~-]+/;
const URL_FORM = (0,_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .regex */ .yG) `^(https?|(?:git\+)?ssh|git):\/\/(?:[^/]*@)?([\w.-]+)(:\d+)?\/(${PATH})$`;
const SCP_FORM = (0,_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .regex */ .yG) `^()(?:[\w.-]+@)?([\w.-]{2,}):()(?!\/)(${PATH})$`;
const SSH_HOST = /^(?:[\w-]+\.)?(github\.com|gitlab\.com|bitbucket\.org|dev\.azure\.com)(?:[-_][\w-]+)?$/;
function readRemote(url) {
    const [, scheme = '', given, port = '', path] = URL_FORM.exec(url ?? '') ?? SCP_FORM.exec(url ?? '') ?? [];
    if (!given || !path)
        return null;
    const isSsh = !scheme.startsWith('http');
    const name = given.toLowerCase().replace(/^vs-ssh\.visualstudio\.com$/, 'dev.azure.com');
    const host = (isSsh ? SSH_HOST.exec(name)?.[1] : undefined) ?? name;
    const origin = isSsh ? `https://${host}` : `${scheme}://${host}${port}`;
    return { origin, host, path: path.replace(/(?:\.git)?\/?$/, ''), isSsh };
}
function webAddress(remoteUrl) {
    const remote = readRemote(remoteUrl);
    return remote && `${remote.origin}/${remote.path}`;
}
const isHash = (name) => /^[0-9a-f]{40,64}$/.test(name);
const numbered = (sign, start) => (reference) => reference.startsWith(sign) ? start + reference.slice(1) : null;
const likeGitHub = (pages, sign, pulls) => ({ origin, path }) => {
    const start = `${origin}/${path}${pages}`;
    return {
        home: `${origin}/${path}`,
        commit: hash => `${start}/commit/${hash}`,
        pull: numbered(sign, `${start}/${pulls}/`),
        issue: number => `${start}/issues/${number}`,
        compare: (from, to) => `${start}/compare/${from}...${to}`,
    };
};
function azure({ origin, host, path, isSsh }) {
    const repository = path.replace(/^v3\/([^/]+\/[^/]+)\//, '$1/_git/');
    const [, above, name] = /^(?:(.*)\/)?_git\/([^/]+)$/.exec(repository) ?? [];
    if (name === undefined || (isSsh && host !== 'dev.azure.com'))
        return null;
    const home = `${origin}/${repository}`;
    const hasProject = host === 'dev.azure.com' ? above?.includes('/') : above !== undefined;
    const version = (end) => (isHash(end) ? 'GC' : 'GT') + end;
    return {
        home,
        commit: hash => `${home}/commit/${hash}`,
        pull: numbered('!', `${home}/pullrequest/`),
        issue: number => (hasProject ? `${origin}/${above ?? ''}/_workitems/edit/${number}` : null),
        compare: (from, to) => `${home}/branchCompare?baseVersion=${version(from)}&targetVersion=${version(to)}`,
    };
}
const SERVER_CLONE = /^(.*\/)?scm\/([^/]+)\/([^/]+)$/;
const SERVER_SSH = /^()([^/]+)\/([^/]+)$/;
const SERVER_PAGE = /^(.*\/)?(?:projects|users)\/[^/]+\/repos\/[^/]+$/;
function serverPath({ path, isSsh }) {
    const [, folder = '', owner, name = ''] = (isSsh ? SERVER_SSH : SERVER_CLONE).exec(path) ?? [];
    if (owner === undefined)
        return SERVER_PAGE.test(path) ? path : null;
    const place = owner.startsWith('~') ? `users/${owner.slice(1)}` : `projects/${owner.toUpperCase()}`;
    return `${folder}${place}/repos/${name}`;
}
function bitbucket(remote) {
    const isCloud = remote.host === 'bitbucket.org';
    const path = isCloud ? remote.path : serverPath(remote);
    if (path === null)
        return null;
    const home = `${remote.origin}/${path}`;
    const ref = (end) => (isHash(end) ? end : `refs%2Ftags%2F${end}`);
    return {
        home,
        commit: hash => `${home}/commits/${hash}`,
        pull: numbered('#', `${home}/pull-requests/`),
        issue: () => null,
        compare: (from, to) => isCloud
            ? `${home}/branches/compare/${to}%0D${from}`
            : `${home}/compare/commits?sourceBranch=${ref(to)}&targetBranch=${ref(from)}`,
    };
}
const FORGES = {
    github: { hosts: /^(?:www\.)?github\.com$|\.ghe\.com$|^github\..+\./, links: likeGitHub('', '#', 'pull') },
    gitlab: { hosts: /^gitlab\.(?:com$|.+\.)/, links: likeGitHub('/-', '!', 'merge_requests') },
    gitea: {
        hosts: /^(?:codeberg\.org|gitea\.com)$|^(?:gitea|forgejo)\..+\./,
        links: likeGitHub('', '#', 'pulls'),
    },
    bitbucket: { hosts: /^bitbucket\.(?:org$|.+\.)/, links: bitbucket },
    azure: { hosts: /^dev\.azure\.com$|\.visualstudio\.com$/, links: azure },
};
function forgeOf({ host, path }) {
    if (path.includes('/_git/'))
        return 'azure';
    const names = Object.keys(FORGES);
    return (names.find(name => FORGES[name].hosts.test(host)) ?? (SERVER_PAGE.test(path) ? 'bitbucket' : undefined));
}
function forgeLinks(url, forge, otherwise) {
    const remote = readRemote(url);
    if (!remote || (remote.isSsh && /^[^.]+$|^[\w-]*ssh[.-]/.test(remote.host)))
        return null;
    const name = forge ?? forgeOf(remote) ?? otherwise;
    return name ? FORGES[name].links(remote) : null;
}


/***/ }),

/***/ 7440:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E: function() { return /* binding */ looksRandom; },
/* harmony export */   w: function() { return /* binding */ isPlaceholder; }
/* harmony export */ });
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7656);
/* harmony import */ var _regex_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7107);


const PLACEHOLDER_WORD = new RegExp((0,_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .anyOf */ .EB)((0,_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .anyWord */ .Ro)('example sample placeholder redacted dummy replace insert'), /change[_-]?(?:me|this)|not[_-]?a?[_-]?real/, /(?:fake|your|mock|test)(?=[\W_]|token|key|secret)/), 'i');
const IN_ORDER = 'abcdefghijklmnopqrstuvwxyz 01234567890';
const DOCUMENTED = new RegExp((0,_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .anyWord */ .Ro)(`
    16C7e42F292c6912E7710c838347Ae178B4a eyJzdWIiOiIxMjM0NTY3ODkw 4eC39HqLyjWDarjtT1zdp7dc
    Eby8vdM02xNOcqFlqUwJPLlm 2YotnFZFEjr1zCsicMWpAA tGzv3JOkF0XG5Qx2TlKWIA czZCaGRSa3F0Mz`));
function withoutRuns(value) {
    const lower = value.toLowerCase();
    let left = '';
    for (let at = 0; at < lower.length;) {
        let end = at + 1;
        while (end < lower.length &&
            (lower[end] === lower[at] || IN_ORDER.includes(lower.slice(end - 1, end + 1))))
            end++;
        if (end - at < 4)
            left += value.slice(at, end);
        at = end;
    }
    return left;
}
function isPlaceholder(value) {
    if (PLACEHOLDER_WORD.test(value) || DOCUMENTED.test(value) || /x{8}|X{8}|0{8}/.test(value))
        return true;
    const left = withoutRuns(value);
    return left.length < value.length * 0.45 || new Set(left).size < Math.min(9, value.length / 2);
}
const isPronounceable = (letters) => /[aeiouy]/i.test(letters) && !/[^aeiouy]{5}|q[^u]|[jvxz][^aeiouyptc]/i.test(letters);
function looksRandom(value) {
    if (!/[^-_./]{9}/.test(value))
        return false;
    const classes = [/[a-z]/, /[A-Z]/, /\d/].filter(pattern => pattern.test(value));
    const words = (value.match(/[A-Z]?[a-z]{3,}|[A-Z][a-z]{2}|(?<![A-Za-z\d])[A-Z]{3,}(?![A-Za-z\d])|[_./-]/g) ?? []).filter(part => part.length === 1 || isPronounceable(part));
    return classes.length > 1 && (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .sum */ .cz)(words, word => word.length) < value.length * 0.7 && !isPlaceholder(value);
}


/***/ }),

/***/ 3976:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  rj: function() { return /* binding */ ASSIGNED; },
  es: function() { return /* binding */ PRIVATE_KEY; },
  dL: function() { return /* binding */ findSecrets; },
  dV: function() { return /* binding */ mayHoldSecret; },
  E$: function() { return /* binding */ redact; }
});

// UNUSED EXPORTS: opensPrivateKey

// EXTERNAL MODULE: ./src/util/regex.ts
var regex = __nccwpck_require__(7107);
// EXTERNAL MODULE: ./src/util/words.ts
var util_words = __nccwpck_require__(333);
// EXTERNAL MODULE: ./src/util/secrets/randomness.ts
var randomness = __nccwpck_require__(7440);
;// CONCATENATED MODULE: ./src/util/secrets/prefixes.ts
const PREFIXED = [
    ['a GitLab token', 'glffct- glft- glimt- glagent- glsoat- GR1348941', 20],
    ['a Buildkite token', 'bkua_ bkaa_ bkaj_ bkar_ bkct_ bkpt_ bkpat_', 40],
    ['a CircleCI token', 'CCIPAT_', 60],
    ['a Sonar token', 'squ_ sqp_ sqa_', 40],
    ['a Sourcegraph or Segment token', 'sgp_', 40],
    ['an Artifactory key', 'AKCp cmVmdGtu', 56],
    ['a Clojars token', 'CLOJARS_', 60],
    ['a Cloudsmith key', 'csa_', 36],
    ['a Deno token', 'ddp_ ddo_', 36],
    ['a Docker Swarm token', 'SWMTKN-1-', 70],
    ['an OpenShift token', 'sha256~', 43],
    ['a Pulumi token', 'pul-', 40],
    ['a Doppler token', 'dp.pt. dp.ct. dp.sa. dp.scim. dp.audit.', 40],
    ['a Tailscale key', 'tskey-api- tskey-auth- tskey-client-', 20],
    ['a Heroku key', 'HRKU-', 36],
    ['a Netlify token', 'nfp_', 36],
    ['a Render key', 'rnd_', 28],
    ['a Vercel token', 'vcp_ vca_ vcr_ vci_ vck_', 56],
    ['a Supabase key', 'sbp_ sb_secret_', 31],
    ['a Neon key', 'napi_', 64],
    ['a PlanetScale secret', 'pscale_tkn_ pscale_oauth_ pscale_pw_', 32],
    ['a MongoDB Atlas secret', 'mdb_sa_sk_', 40],
    ['a CockroachDB key', 'CCDB1_', 60],
    ['an Astra token', 'AstraCS:', 20],
    ['an Elastic key', 'essu_', 60],
    ['a Pinecone key', 'pcsk_', 65],
    ['a Prefect key', 'pnu_', 36],
    ['a Gemini key', 'AQ.Ab8RN6', 44],
    ['a Groq key', 'gsk_', 48],
    ['an xAI key', 'xai-', 70],
    ['an OpenRouter key', 'sk-or-v1-', 64],
    ['a Perplexity key', 'pplx-', 48],
    ['a Replicate token', 'r8_', 37],
    ['a Together key', 'tgp_v1_', 43],
    ['a Cerebras key', 'csk-', 48],
    ['an NVIDIA key', 'nvapi-', 60],
    ['a RunPod key', 'rpa_', 40],
    ['a LangSmith key', 'lsv2_pt_ lsv2_sk_', 40],
    ['a Weights & Biases key', 'wandb_v1_', 70],
    ['a Hugging Face token', 'api_org_', 34],
    ['an Apify token', 'apify_api_', 34],
    ['a Notion token', 'ntn_', 46],
    ['a Figma token', 'figd_', 38],
    ['a Canva secret', 'cnvca', 51],
    ['an Adobe secret', 'p8e-', 32],
    ['a PostHog personal key', 'phx_', 41],
    ['a New Relic key', 'NRAK-', 27],
    ['a ReadMe key', 'rdme_', 70],
    ['a Brevo key', 'xkeysib-', 80],
    ['a MailerSend token', 'mlsn.', 30],
    ['a OneSignal key', 'os_v2_app_ os_v2_org_', 100],
    ['a Paddle key', 'pdl_live_apikey_', 50],
    ['a Polar token', 'polar_oat_ polar_pat_', 20],
    ['a Shippo token', 'shippo_live_', 40],
    ['an EasyPost key', 'EZAK', 54],
];

;// CONCATENATED MODULE: ./src/util/secrets/shapes.ts
const SHAPES = [
    ['a GitHub token', /gh[pousr]_[A-Za-z0-9]{36,255}|github_pat_\w{60,255}/],
    ['a GitLab token', /gl(?:pat|dt|rt|ptt|cbt|oas)-[\w-]{20,300}(?:\.\w{2}\.\w{9})?/],
    ['an npm token', /npm_[A-Za-z0-9]{36}/],
    ['a PyPI token', /pypi-AgE[\w-]{50,1000}/],
    ['a RubyGems key', /rubygems_[a-f0-9]{48}/],
    ['a NuGet key', /oy2[a-z0-9]{43}/],
    ['a Docker Hub token', /dckr_[po]at_[\w-]{27,64}/],
    ['an AWS access key', /AKIA[A-Z0-9]{16}/],
    ['an AWS access key', /ASIA[A-Z0-9]{16}/, 'expires'],
    ['an Amazon Bedrock key', /ABSKQmVkcm9ja[A-Za-z0-9+/]{100,260}={0,2}/],
    ['an Entra client secret', /[\w~.]{3}\dQ~[\w~.-]{31,34}/],
    ['an Azure storage key', /AccountKey=[A-Za-z0-9+/]{86}==/],
    ['a Google API key', /AIza[\w-]{35}/],
    ['a Google OAuth secret', /GOCSPX-[\w-]{28}|ya29\.[\w-]{50,2000}/],
    ['a DigitalOcean token', /do[opr]_v1_[A-Za-z0-9]{64}/],
    ['a Fly.io token', /fo1_[\w-]{43}|fm2_[A-Za-z0-9+/]{100,2000}={0,2}/],
    ['a 1Password token', /ops_eyJ[\w+/-]{250,2000}={0,2}/],
    ['a Vault token', /hv[sb]\.[\w-]{24,500}/],
    ['a Terraform token', /[A-Za-z0-9]{14}\.atlasv1\.[\w=-]{60,70}/],
    ['a Slack token', /(?:xox[abceprs]|xapp)-\d{1,15}-[A-Za-z0-9-]{20,250}/],
    ['a Slack webhook', /hooks\.slack\.com\/services\/T\w{6,12}\/B\w{6,12}\/[A-Za-z0-9]{20,32}/],
    ['a Discord webhook', /discord(?:app)?\.com\/api\/webhooks\/\d{17,20}\/[\w-]{60,80}/],
    ['a Telegram bot token', /(?:bot)?\d{8,10}:AA[\w-]{33}/],
    ['a Stripe key', /[sr]k_live_[A-Za-z0-9]{20,250}|whsec_[A-Za-z0-9]{32,64}/],
    ['a Shopify token', /shp(?:at|ca|pa|ss)_[A-Za-z0-9]{32}/],
    ['a Square token', /sq0(?:atp|csp)-[\w-]{22,43}/],
    ['a SendGrid key', /SG\.[\w-]{22}\.[\w-]{43}/],
    ['an Anthropic key', /sk-ant-[a-z]{3,5}\d\d-[\w-]{32,200}/],
    ['an OpenAI key', /sk-(?:proj|svcacct|admin)-[\w-]{40,250}|sk-[A-Za-z0-9]{48}/],
    ['a Hugging Face token', /hf_[A-Za-z0-9]{34,40}/],
    ['a Databricks token', /dapi[a-f0-9]{32}/],
    ['a Grafana token', /glsa_\w{41}|glc_[A-Za-z0-9+/]{32,400}/],
    ['a Dynatrace token', /dt0[cs]\d\d\.[A-Z0-9]{24}\.[A-Z0-9]{64}/],
    ['an Airtable token', /pat[A-Za-z0-9]{14}\.[a-f0-9]{64}/],
    ['a Sentry token', /sntry[su]_[\w+/=]{60,400}/],
    ['an Atlassian token', /ATATT3[\w=-]{100,300}/],
    ['a Linear key', /lin_api_[A-Za-z0-9]{40}/],
    ['a Postman key', /PMAK-[a-f0-9]{24}-[a-f0-9]{34}/],
    ['an age key', /AGE-SECRET-KEY-1[A-Z0-9]{58}/],
];

;// CONCATENATED MODULE: ./src/util/secrets/scan.ts





const PRIVATE_KEY = 'a private key';
const ASSIGNED = 'a password or key';
const SHORTEST = 12;
const CANDIDATE = /[\w+/-]{16}|:\/\/[^\s/]{0,300}@|[Pp]ass|PASS|pwd|PWD/;
const IN_SECRET = Uint8Array.from({ length: 127 }, (_, code) => Number(code > 32 && !`"'(),`.includes(String.fromCharCode(code))));
function hasLongWord(text) {
    for (let start = 0; start + SHORTEST <= text.length;) {
        let at = start + SHORTEST - 1;
        while (at >= start && IN_SECRET[text.charCodeAt(at)] === 1)
            at--;
        if (at < start)
            return true;
        start = at + 1;
    }
    return false;
}
function mayHoldSecret(text) {
    return hasLongWord(text) && CANDIDATE.test(text);
}
function matches(text, pattern) {
    return text.search(pattern) < 0 ? [] : [...text.matchAll(pattern)];
}
const TOKEN_START = /\b|(?<=_|\\[nt]|%[0-9A-F]{2})/;
let anyShape;
function* issuedTokens(text) {
    anyShape ??= (0,regex/* regexWith */.Et)('g') `${TOKEN_START}${(0,regex/* anyOf */.EB)(...SHAPES.map(([, { source }]) => `(${source})`))}(?![A-Za-z0-9])`;
    for (const match of matches(text, anyShape)) {
        const [token] = match;
        const [kind, , life] = SHAPES[match.indexOf(token, 1) - 1] ?? [];
        if (kind && !(0,randomness/* isPlaceholder */.w)(token) && /\d|[A-Z]/.test(token))
            yield { kind, start: match.index, end: match.index + token.length, issued: life !== 'expires' };
    }
}
let anyPrefixed;
function* prefixedTokens(text) {
    anyPrefixed ??= (0,regex/* regexWith */.Et)('g') `${TOKEN_START}(?=(${(0,regex/* anyOf */.EB)(...PREFIXED.flatMap(([, prefixes]) => prefixes.split(' ').map(regex/* escapePattern */.MP)))})([\w-]{20,400}))`;
    for (const { index, 1: prefix = '', 2: run = '' } of matches(text, anyPrefixed)) {
        const [kind, , shortest = 0] = PREFIXED.find(([, prefixes]) => prefixes.split(' ').includes(prefix)) ?? [];
        if (kind && run.length >= shortest && (0,randomness/* looksRandom */.E)(run))
            yield { kind, start: index, end: index + prefix.length + run.length, issued: true };
    }
}
const KEY_START = /-----BEGIN [A-Z0-9 ]{0,20}PRIVATE KEY(?: BLOCK)?-----|PuTTY-User-Key-File-\d:/g;
const KEY_END = /-----END [A-Z0-9 ]{0,40}-----|Private-MAC: \w+/;
const KEY_MATERIAL = /[A-Za-z0-9+/]{40,}/;
const LONGEST_KEY = 16_000;
function opensPrivateKey(text) {
    const tail = text.slice(-LONGEST_KEY);
    const last = [...tail.matchAll(KEY_START)].at(-1);
    return last !== undefined && !KEY_END.test(tail.slice(last.index));
}
function* privateKeys(text) {
    let end = 0;
    for (const { index: start, 0: opening } of matches(text, KEY_START)) {
        if (start < end)
            continue;
        const [next = ''] = text.slice(start + opening.length, start + 300).split('-----', 1);
        const material = KEY_MATERIAL.exec(next)?.[0];
        if (!material || (0,randomness/* isPlaceholder */.w)(material) || /(?:\.\.\.|…)/.test(next))
            continue;
        const rest = text.slice(start + opening.length, start + LONGEST_KEY);
        const closing = KEY_END.exec(rest);
        end = start + opening.length + (closing ? closing.index + closing[0].length : rest.length);
        yield { kind: PRIVATE_KEY, start, end, issued: false };
    }
}
const URL_CREDENTIALS = /:\/\/([^\s:/@'"`]{0,100}):([^\s/@'"`]{8,200})@([\w.-]{1,200})/g;
const LOCAL_HOST = /^(?:localhost|127\.0\.0\.1|0\.0\.0\.0)$/;
const MADE_UP_HOST = /^[^.]*$|(?:^|\.)(?:example|test|invalid|local|host|domain)(?:\.\w+)?$/;
const INTERPOLATED = /^[$%:@]|[{}<>[\]()]|\*\*|\.\.\./;
function* urlPasswords(text) {
    for (const { index, 1: user = '', 2: password = '', 3: host = '' } of matches(text, URL_CREDENTIALS)) {
        if (INTERPOLATED.test(password) || LOCAL_HOST.test(host) || (0,randomness/* isPlaceholder */.w)(password))
            continue;
        const isChosen = /\d/.test(password) && /[a-z]/i.test(password) && !/p[a@4]ss|secret|token|^\w+123$/i.test(password);
        const start = index + user.length + 4;
        if ((password.length >= 12 && (0,randomness/* looksRandom */.E)(password)) || (isChosen && !MADE_UP_HOST.test(host)))
            yield { kind: 'a password in a URL', start, end: start + password.length, issued: false };
    }
}
const SECRET_NAME = (0,regex/* anyOf */.EB)(/secret|token|pass(?:word|wd|phrase)?|pwd|credentials?|_auth/, /(?:api|access|secret|private|auth|signing|encryption|master|app|license)[_.-]?key(?:_base)?/);
const ASSIGNS = String.raw `["'\]]{0,2}(?::? &?(?:str|string))?[ \t]{0,40}(?::=|=>|[:=>])[ \t]{0,40}`;
const AUTH_HEADER = /authorization["']?[:=,] ?["'`]?(?:bearer|basic|token) /;
const ASSIGNED_VALUE = /(?:b?["'`])?([\w+/.~!@#$%^&*-]{12,2000}={0,2})(?![\w([{:])/;
const ASSIGNMENT = (0,regex/* regexWith */.Et)('gi') `(?:(${SECRET_NAME})${ASSIGNS}|${AUTH_HEADER})${ASSIGNED_VALUE}`;
const HARMLESS_NAME = (0,regex/* regexWith */.Et)('i') `${(0,regex/* anyWord */.Ro)(`
  public publishable anon search site page next continuation sync [cx]srf cancel example sample fake dummy
  mock test encrypted hashed`)}[\w.-]{0,20}$|[?&]$`;
const NOT_A_LITERAL = /[$%@&*./~!#]\W|\$[A-Za-z_\d]+(?:\$|$)|[\w$]+(?:\.[\w$]{1,15})+$/;
const HARMLESS_VALUE = (0,regex/* regex */.yG) `^(?:0x|pk[_.]|[sr]k_test_|phc_|sha\d+-|${NOT_A_LITERAL})`;
function* assignedValues(text) {
    for (const { index, 0: whole, 1: name = '', 2: value = '' } of matches(text, ASSIGNMENT)) {
        if (value.length < (/pass|pwd/i.test(name) ? SHORTEST : 16) || HARMLESS_VALUE.test(value))
            continue;
        if (HARMLESS_NAME.test(text.slice(Math.max(0, index - 40), index)) || !(0,randomness/* looksRandom */.E)(value))
            continue;
        const end = index + whole.length;
        yield { kind: ASSIGNED, start: end - value.length, end, issued: false };
    }
}
const KEY_NAME = /(?:[A-Za-z\d][_.-](?:KEY|[Kk]ey)|[a-z\d]Key|\bKEY)/;
const KEY_ASSIGNMENT = (0,regex/* regexWith */.Et)('g') `${KEY_NAME}${ASSIGNS}(?:b?["'\x60])?([\w+/-]{24,200}={0,2})(?![\w([{:.=])`;
const NOT_A_SECRET_KEY = (0,regex/* exactWord */.Wg)(`
  pub public publishable anon site browser client frontend web js vite react write instrumentation ingest
  fingerprint gpg pgp host verify verification trusted root cache restore idempotency dedupe? partition row sort
  primary foreign unique lookup index map hash lock object bucket s3 file blob item entry record message translation
  i18n project issue flag feature template checksum integrity expected test mock fake dummy example sample`);
const PUBLIC_VALUE = (0,regex/* regex */.yG) `^${(0,regex/* anyOf */.EB)(/[\dA-F]{40}$|[\da-f]{40}$|[\da-f]{8}-[\da-f]{4}-/, /MII|MFkw|MCow|MIGf|AAAA|age1|6L[\w-]{38}$/)}`;
function* assignedKeys(text) {
    for (const { index, 0: whole, 1: value = '' } of matches(text, KEY_ASSIGNMENT)) {
        const name = /[\w.-]*$/.exec(text.slice(Math.max(0, index - 60), index + 1))?.[0] ?? '';
        const words = (0,util_words/* splitCamelCase */.Fv)(name)
            .toLowerCase()
            .split(/[\s_.-]+/);
        if (words.some(word => NOT_A_SECRET_KEY.test(word)) || HARMLESS_NAME.test(name))
            continue;
        if (HARMLESS_VALUE.test(value) || PUBLIC_VALUE.test(value) || !/\d/.test(value) || !(0,randomness/* looksRandom */.E)(value))
            continue;
        const end = index + whole.length;
        yield { kind: ASSIGNED, start: end - value.length, end, issued: false };
    }
}
const SCANS = [issuedTokens, prefixedTokens, privateKeys, urlPasswords, assignedValues, assignedKeys];
function findSecrets(text) {
    if (!mayHoldSecret(text))
        return [];
    const found = SCANS.flatMap(scan => [...scan(text)]);
    const secrets = [];
    for (const secret of found.sort((a, b) => a.start - b.start)) {
        const last = secrets.at(-1);
        if (!last || secret.start >= last.end)
            secrets.push(secret);
        else
            Object.assign(last, secret.issued && secret, { start: last.start, end: Math.max(last.end, secret.end) });
    }
    return secrets;
}
function redact(text) {
    let masked = '';
    for (const { start, end } of findSecrets(text))
        masked += text.slice(masked.length, start) + text.slice(start, end).replace(/[^\r\n]/g, '*');
    return masked + text.slice(masked.length);
}


/***/ }),

/***/ 9997:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BC: function() { return /* binding */ shortHash; },
/* harmony export */   LS: function() { return /* binding */ plural; },
/* harmony export */   RR: function() { return /* binding */ listing; },
/* harmony export */   SS: function() { return /* binding */ codeSpan; },
/* harmony export */   Yo: function() { return /* binding */ detach; },
/* harmony export */   g$: function() { return /* binding */ printable; },
/* harmony export */   hD: function() { return /* binding */ quote; },
/* harmony export */   ml: function() { return /* binding */ shorten; },
/* harmony export */   p4: function() { return /* binding */ quotedList; },
/* harmony export */   ry: function() { return /* binding */ splitList; },
/* harmony export */   sK: function() { return /* binding */ capitalise; },
/* harmony export */   te: function() { return /* binding */ visibleLength; }
/* harmony export */ });
/* harmony import */ var _secrets_scan_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3976);

const PLAIN_ASCII = /^[ -~]*$/;
const SEGMENT_PIECE = 512;
let segmenter;
function* graphemes(text) {
    segmenter ??= new Intl.Segmenter();
    for (let at = 0; at < text.length;) {
        const found = Array.from(segmenter.segment(text.slice(at, at + SEGMENT_PIECE)), ({ segment }) => segment);
        if (at + SEGMENT_PIECE < text.length && found.length > 2)
            found.length -= 2;
        for (const segment of found) {
            at += segment.length;
            yield segment;
        }
    }
}
function visibleLength(text) {
    return PLAIN_ASCII.test(text) ? text.length : Array.from(graphemes(text)).length;
}
function shorten(text, max) {
    if (text.length <= max)
        return text;
    const start = text.slice(0, max * 16);
    if (start === text && visibleLength(text) <= max)
        return text;
    const masked = (0,_secrets_scan_js__WEBPACK_IMPORTED_MODULE_0__/* .redact */ .E$)(start);
    const characters = PLAIN_ASCII.test(masked) ? masked.split('') : Array.from(graphemes(masked));
    return `${characters.slice(0, max - 1).join('')}…`;
}
const UNPRINTABLE = /[\u0000-\u001f\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]/gu;
function printable(text) {
    return text.replace(UNPRINTABLE, character => (/\s/.test(character) ? ' ' : '\ufffd'));
}
function codeSpan(text) {
    const longestRun = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
    const fence = '`'.repeat(longestRun + 1);
    const padding = longestRun > 0 || text === '' ? ' ' : '';
    return `${fence}${padding}${text}${padding}${fence}`;
}
function quote(text, max = 80) {
    return codeSpan(printable(shorten(text, max)));
}
function plural(count, noun, nouns = `${noun}s`) {
    return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${count === 1 ? noun : nouns}`;
}
function listing(items, { most = Infinity, last = 'and' } = {}) {
    const shown = items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
    return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${last} ${shown.at(-1) ?? ''}`;
}
function quotedList(texts, options) {
    const quoted = texts.map(text => quote(text));
    return listing(quoted, options);
}
function capitalise(text) {
    return text.charAt(0).toUpperCase() + text.slice(1);
}
function shortHash(hash) {
    return hash.slice(0, 7);
}
function splitList(text) {
    return text
        .split(/[,\n]/)
        .map(item => item.trim())
        .filter(Boolean);
}
function detach(text) {
    return Buffer.from(text).toString();
}


/***/ }),

/***/ 7425:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  k: function() { return /* binding */ isTimeout; },
  d: function() { return /* binding */ withinTime; }
});

;// CONCATENATED MODULE: external "node:vm"
var external_node_vm_namespaceObject = require("node:vm");
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __nccwpck_require__(17);
;// CONCATENATED MODULE: ./src/util/time-limit.ts


let timed;
function withinTime(milliseconds, work) {
    const { script, context } = (timed ??= { script: new external_node_vm_namespaceObject.Script('work()'), context: (0,external_node_vm_namespaceObject.createContext)({}) });
    context.work = work;
    try {
        return script.runInContext(context, { timeout: Math.ceil(milliseconds) });
    }
    finally {
        context.work = undefined;
    }
}
const isTimeout = (error) => (0,errors/* codeOf */.$N)(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT';


/***/ }),

/***/ 9351:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Qv: function() { return /* binding */ unicodeWith; },
/* harmony export */   YT: function() { return /* binding */ unicode; }
/* harmony export */ });
/* unused harmony export UnicodePattern */
/* harmony import */ var _regex_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7107);

const IN_ASCII = new Map([
    ['L', 'A-Za-z'],
    ['LC', 'A-Za-z'],
    ['sc=Latin', 'A-Za-z'],
    ['Lu', 'A-Z'],
    ['Ll', 'a-z'],
    ['N', '0-9'],
    ...'M Emoji_Presentation sc=Arabic sc=Devanagari sc=Han sc=Hangul sc=Hebrew sc=Hiragana sc=Katakana sc=Khmer sc=Lao sc=Myanmar sc=Thai'
        .split(' ')
        .map(name => [name, '']),
]);
const PROPERTY = /\\p\{([\w=]+)\}/g;
const ESCAPE_OR_CLASS = /\\p\{[\w=]+\}|\\[^]|\[(?:\\[^]|[^\]\\])*\]/g;
const BEYOND_ASCII = /[^\0-\x7f]/;
function narrowed(source) {
    return source.replace(ESCAPE_OR_CLASS, atom => (atom.startsWith('\\p') ? `[${atom}]` : atom).replace(PROPERTY, (property, name) => IN_ASCII.get(name) ?? property));
}
class UnicodePattern {
    constructor(source, flags) {
        this.source = source;
        this.flags = flags;
    }
    for(text) {
        return BEYOND_ASCII.test(text)
            ? (this.whole ??= new RegExp(this.source, this.flags))
            : (this.ascii ??= new RegExp(narrowed(this.source), this.flags));
    }
    test(text) {
        return this.for(text).test(text);
    }
    match(text) {
        return text.match(this.for(text));
    }
    replace(text, replacement) {
        return text.replace(this.for(text), replacement);
    }
}
function unicodeWith(flags) {
    return (text, ...parts) => new UnicodePattern(String.raw(text, ...parts.map(_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .sourceOf */ .vz)), `${flags}u`);
}
const unicode = unicodeWith('');


/***/ }),

/***/ 5924:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   N: function() { return /* binding */ setV8Flag; }
/* harmony export */ });
const flagsSet = new Set();
const spelt = (name, value) => typeof value === 'number' ? `--${name}=${value}` : `--${value ? '' : 'no-'}${name}`;
function setV8Flag(name, value = true, usual = !value) {
    if (flagsSet.has(name) || !('getBuiltinModule' in process))
        return;
    flagsSet.add(name);
    const { setFlagsFromString } = process.getBuiltinModule('node:v8');
    setFlagsFromString(spelt(name, value));
    process.prependOnceListener('exit', () => {
        setFlagsFromString(spelt(name, usual));
    });
}


/***/ }),

/***/ 7656:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $z: function() { return /* binding */ groupBy; },
/* harmony export */   Am: function() { return /* binding */ unique; },
/* harmony export */   Bj: function() { return /* binding */ memoize; },
/* harmony export */   Ez: function() { return /* binding */ memoizeText; },
/* harmony export */   cz: function() { return /* binding */ sum; },
/* harmony export */   u4: function() { return /* binding */ isRecord; }
/* harmony export */ });
function isRecord(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
function unique(items) {
    return [...new Set(items)];
}
function sum(items, measure) {
    return items.reduce((total, item) => total + measure(item), 0);
}
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        const group = groups.get(key);
        if (group)
            group.push(item);
        else
            groups.set(key, [item]);
    }
    return groups;
}
function memoize(compute) {
    const results = new WeakMap();
    return key => {
        const known = results.get(key);
        if (known !== undefined || results.has(key))
            return known;
        const result = compute(key);
        results.set(key, result);
        return result;
    };
}
const MOST_TEXTS = 20_000;
function memoizeText(compute) {
    const results = new Map();
    return text => {
        const known = results.get(text);
        if (known !== undefined || results.has(text))
            return known;
        if (results.size >= MOST_TEXTS)
            results.clear();
        const result = compute(text);
        results.set(text, result);
        return result;
    };
}


/***/ }),

/***/ 6092:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   G9: function() { return /* binding */ stableVersion; },
/* harmony export */   R6: function() { return /* binding */ isSemVer; },
/* harmony export */   RK: function() { return /* binding */ splitTag; },
/* harmony export */   YX: function() { return /* binding */ VERSION_BRANCH; },
/* harmony export */   jn: function() { return /* binding */ VERSION_RANGE; },
/* harmony export */   rD: function() { return /* binding */ STABLE_VERSION; },
/* harmony export */   xv: function() { return /* binding */ VERSION; }
/* harmony export */ });
const NUMBER = String.raw `(?:0|[1-9]\d{0,14})`;
const CORE = String.raw `${NUMBER}\.${NUMBER}\.${NUMBER}`;
const PRERELEASE_PART = String.raw `(?:0|[1-9]\d*|\d*[A-Za-z-][\dA-Za-z-]*)`;
const PRERELEASE = String.raw `-${PRERELEASE_PART}(?:\.${PRERELEASE_PART})*`;
const BUILD = String.raw `\+[\dA-Za-z-]+(?:\.[\dA-Za-z-]+)*`;
const SEMVER = new RegExp(`^v?${CORE}(?:${PRERELEASE})?(?:${BUILD})?$`);
const isSemVer = (text) => SEMVER.test(text);
const STABLE_VERSION = new RegExp(`^v?${CORE}$`);
function stableVersion(text) {
    return STABLE_VERSION.test(text) ? text.replace(/^v/, '') : null;
}
const VERSION = String.raw `\d{1,15}\.\d{1,15}\.\d{1,15}(?:[-+][\w.+-]{1,100})?`;
const VERSION_AT_END = new RegExp(String.raw `(?<![\d.])${VERSION}$`);
function splitTag(name) {
    const found = VERSION_AT_END.exec(name);
    return found && { prefix: name.slice(0, found.index), version: found[0] };
}
const VERSION_BRANCH = /^v?\d+(?:\.\d+)*(?:\.x)?$/;
const VERSION_RANGE = new RegExp(String.raw `^v?(${NUMBER})(?:\.(${NUMBER})|\.x)?\.x$`);


/***/ }),

/***/ 333:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Fv: function() { return /* binding */ splitCamelCase; },
/* harmony export */   OK: function() { return /* binding */ groupOfEachWord; },
/* harmony export */   WS: function() { return /* binding */ stem; },
/* harmony export */   cL: function() { return /* binding */ singular; },
/* harmony export */   d8: function() { return /* binding */ wordList; }
/* harmony export */ });
/* harmony import */ var _unicode_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9351);

const CAMEL_JOINT = (0,_unicode_js__WEBPACK_IMPORTED_MODULE_0__/* .unicodeWith */ .Qv)('g') `(?<=[\p{Ll}\d])(?=\p{Lu})`;
const splitCamelCase = (text) => CAMEL_JOINT.replace(text, ' ');
const wordList = (list) => list.trim().split(/\s+/);
function groupOfEachWord(lists, keyOf = (word) => word) {
    return new Map(Object.entries(lists).flatMap(([name, list]) => wordList(list).map(word => [keyOf(word), name])));
}
function singular(word) {
    return word.endsWith('s') ? word.replace(/(?<=..)ies$/, 'y').replace(/(?<=[^su])s$/, '') : word;
}
function stem(word) {
    if (word.length < 4)
        return word === 'use' ? 'us' : word;
    return singular(word)
        .replace(/(?<=..)i(?:ed|ly)$/, 'y')
        .replace(/(?<=....)ly$/, '')
        .replace(/(?<=[aeiouy].*)(?:ing|(?<!e)ed|e)$/, '')
        .replace(/(?<=..)([^aeiou])\1$/, '$1');
}


/***/ }),

/***/ 6463:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   w: function() { return /* binding */ packageOf; }
/* harmony export */ });
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4964);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7656);


const byFolder = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_0__/* .memoize */ .Bj)(({ packages }) => new Map(packages.map(member => [member.path, member])));
function packageOf(path, project) {
    for (let folder = (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(path);; folder = (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(folder)) {
        const found = byFolder(project).get(folder);
        if (found || folder === '')
            return found;
    }
}


/***/ }),

/***/ 2613:
/***/ (function(module) {

module.exports = require("assert");

/***/ }),

/***/ 181:
/***/ (function(module) {

module.exports = require("buffer");

/***/ }),

/***/ 5317:
/***/ (function(module) {

module.exports = require("child_process");

/***/ }),

/***/ 4434:
/***/ (function(module) {

module.exports = require("events");

/***/ }),

/***/ 9896:
/***/ (function(module) {

module.exports = require("fs");

/***/ }),

/***/ 1943:
/***/ (function(module) {

module.exports = require("fs/promises");

/***/ }),

/***/ 8611:
/***/ (function(module) {

module.exports = require("http");

/***/ }),

/***/ 5692:
/***/ (function(module) {

module.exports = require("https");

/***/ }),

/***/ 9278:
/***/ (function(module) {

module.exports = require("net");

/***/ }),

/***/ 4589:
/***/ (function(module) {

module.exports = require("node:assert");

/***/ }),

/***/ 6698:
/***/ (function(module) {

module.exports = require("node:async_hooks");

/***/ }),

/***/ 4573:
/***/ (function(module) {

module.exports = require("node:buffer");

/***/ }),

/***/ 5159:
/***/ (function(module) {

module.exports = require("node:console");

/***/ }),

/***/ 7598:
/***/ (function(module) {

module.exports = require("node:crypto");

/***/ }),

/***/ 3053:
/***/ (function(module) {

module.exports = require("node:diagnostics_channel");

/***/ }),

/***/ 610:
/***/ (function(module) {

module.exports = require("node:dns");

/***/ }),

/***/ 8474:
/***/ (function(module) {

module.exports = require("node:events");

/***/ }),

/***/ 3024:
/***/ (function(module) {

module.exports = require("node:fs");

/***/ }),

/***/ 7067:
/***/ (function(module) {

module.exports = require("node:http");

/***/ }),

/***/ 2467:
/***/ (function(module) {

module.exports = require("node:http2");

/***/ }),

/***/ 7030:
/***/ (function(module) {

module.exports = require("node:net");

/***/ }),

/***/ 8161:
/***/ (function(module) {

module.exports = require("node:os");

/***/ }),

/***/ 6760:
/***/ (function(module) {

module.exports = require("node:path");

/***/ }),

/***/ 643:
/***/ (function(module) {

module.exports = require("node:perf_hooks");

/***/ }),

/***/ 1792:
/***/ (function(module) {

module.exports = require("node:querystring");

/***/ }),

/***/ 7075:
/***/ (function(module) {

module.exports = require("node:stream");

/***/ }),

/***/ 8500:
/***/ (function(module) {

module.exports = require("node:timers/promises");

/***/ }),

/***/ 1692:
/***/ (function(module) {

module.exports = require("node:tls");

/***/ }),

/***/ 3136:
/***/ (function(module) {

module.exports = require("node:url");

/***/ }),

/***/ 7975:
/***/ (function(module) {

module.exports = require("node:util");

/***/ }),

/***/ 3429:
/***/ (function(module) {

module.exports = require("node:util/types");

/***/ }),

/***/ 5919:
/***/ (function(module) {

module.exports = require("node:worker_threads");

/***/ }),

/***/ 8522:
/***/ (function(module) {

module.exports = require("node:zlib");

/***/ }),

/***/ 857:
/***/ (function(module) {

module.exports = require("os");

/***/ }),

/***/ 6928:
/***/ (function(module) {

module.exports = require("path");

/***/ }),

/***/ 932:
/***/ (function(module) {

module.exports = require("process");

/***/ }),

/***/ 3193:
/***/ (function(module) {

module.exports = require("string_decoder");

/***/ }),

/***/ 3557:
/***/ (function(module) {

module.exports = require("timers");

/***/ }),

/***/ 4756:
/***/ (function(module) {

module.exports = require("tls");

/***/ }),

/***/ 9023:
/***/ (function(module) {

module.exports = require("util");

/***/ }),

/***/ 5182:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Jf: function() { return /* reexport */ CommitParser_CommitParser; }
});

// UNUSED EXPORTS: createCommitObject, parseCommits, parseCommitsStream

;// CONCATENATED MODULE: ./node_modules/conventional-commits-parser/dist/regex.js
const nomatchRegex = /(?!.*)/;
function regex_escape(string) {
    return string.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
}
function joinOr(parts) {
    return parts
        .map(val => (typeof val === 'string' ? regex_escape(val.trim()) : val.source))
        .filter(Boolean)
        .join('|');
}
function getNotesRegex(noteKeywords, notesPattern) {
    if (!noteKeywords) {
        return nomatchRegex;
    }
    const noteKeywordsSelection = joinOr(noteKeywords);
    if (!notesPattern) {
        return new RegExp(`^(?:\\*\\s+)?(${noteKeywordsSelection}):\\s*(.*)`, 'i');
    }
    return notesPattern(noteKeywordsSelection);
}
function getReferencePartsRegex(issuePrefixes, issuePrefixesCaseSensitive) {
    if (!issuePrefixes) {
        return nomatchRegex;
    }
    // Sticky, so a search starts where the last reference ended and `.*?` takes the text
    // up to the next one: a line is scanned once, not again from every position.
    const flags = issuePrefixesCaseSensitive ? 'gy' : 'giy';
    const repositoryChar = '[\\w-\\.\\/]';
    // A reference starts a word, and its repository is the whole word before the prefix,
    // so `gh-` is not a prefix inside of `tough-cookie` or `high-5`.
    // An issue has a digit, so `#general` is not a reference.
    return new RegExp(`.*?(?<!${repositoryChar})(?:(${repositoryChar}+)(?!${repositoryChar}))?(${joinOr(issuePrefixes)})((?=[\\w-]*\\d)[\\w-]+)(?=\\s|$|[,;.)\\]])`, flags);
}
function getReferencesRegex(referenceActions, separator = '') {
    if (!referenceActions) {
        // matches everything
        return /()(.+)/gi;
    }
    const joinedKeywords = joinOr(referenceActions);
    // Keywords are whole words: `prefix #1` has no `fix` action,
    // and `fixups` does not end the references of the previous keyword.
    const nextKeyword = `(?<!\\w)(?:${joinedKeywords})(?!\\w)`;
    return new RegExp(`(?<!\\w)(${joinedKeywords})${separator}(?:\\s+(.*?))(?=${nextKeyword}|$)`, 'gi');
}
function getFooterTokenRegex(issuePrefixes) {
    const issuePrefixSeparator = issuePrefixes
        ? `|\\s+(?:${joinOr(issuePrefixes)})`
        : '';
    // Footers follow the git trailer convention: the token starts at the
    // beginning of the line, indented `key: value` lines are not footers.
    return new RegExp(`^(?:BREAKING CHANGE|[\\w-]+)(?::\\s+${issuePrefixSeparator}).+`, 'i');
}
/**
 * Make the regexes used to parse a commit.
 * @param options
 * @returns Regexes.
 */
function getParserRegexes(options = {}) {
    const notes = getNotesRegex(options.noteKeywords, options.notesPattern);
    const referenceParts = getReferencePartsRegex(options.issuePrefixes, options.issuePrefixesCaseSensitive);
    const references = getReferencesRegex(options.referenceActions);
    // In a footer the keyword is a token, which may be followed by a colon: `Closes: #1`
    const footerReferences = getReferencesRegex(options.referenceActions, ':?');
    const footerToken = getFooterTokenRegex(options.issuePrefixes);
    return {
        notes,
        referenceParts,
        references,
        footerReferences,
        footerToken,
        mentions: /@([\w-]+)/g,
        url: /\b(?:https?):\/\/(?:www\.)?([-a-zA-Z0-9@:%_+.~#?&//=])+\b/
    };
}
//# sourceMappingURL=data:application/json;base64,eyJ2ZXJzaW9uIjozLCJmaWxlIjoicmVnZXguanMiLCJzb3VyY2VSb290IjoiIiwic291cmNlcyI6WyIuLi9zcmMvcmVnZXgudHMiXSwibmFtZXMiOltdLCJtYXBwaW5ncyI6IkFBS0EsTUFBTSxZQUFZLEdBQUcsUUFBUSxDQUFBO0FBRTdCLFNBQVMsTUFBTSxDQUFDLE1BQWM7SUFDNUIsT0FBTyxNQUFNLENBQUMsT0FBTyxDQUFDLHFCQUFxQixFQUFFLE1BQU0sQ0FBQyxDQUFBO0FBQ3RELENBQUM7QUFFRCxTQUFTLE1BQU0sQ0FBQyxLQUEwQjtJQUN4QyxPQUFPLEtBQUs7U0FDVCxHQUFHLENBQUMsR0FBRyxDQUFDLEVBQUUsQ0FBQyxDQUFDLE9BQU8sR0FBRyxLQUFLLFFBQVEsQ0FBQyxDQUFDLENBQUMsTUFBTSxDQUFDLEdBQUcsQ0FBQyxJQUFJLEVBQUUsQ0FBQyxDQUFDLENBQUMsQ0FBQyxHQUFHLENBQUMsTUFBTSxDQUFDLENBQUM7U0FDdkUsTUFBTSxDQUFDLE9BQU8sQ0FBQztTQUNmLElBQUksQ0FBQyxHQUFHLENBQUMsQ0FBQTtBQUNkLENBQUM7QUFFRCxTQUFTLGFBQWEsQ0FDcEIsWUFBNkMsRUFDN0MsWUFBb0Q7SUFFcEQsSUFBSSxDQUFDLFlBQVksRUFBRSxDQUFDO1FBQ2xCLE9BQU8sWUFBWSxDQUFBO0lBQ3JCLENBQUM7SUFFRCxNQUFNLHFCQUFxQixHQUFHLE1BQU0sQ0FBQyxZQUFZLENBQUMsQ0FBQTtJQUVsRCxJQUFJLENBQUMsWUFBWSxFQUFFLENBQUM7UUFDbEIsT0FBTyxJQUFJLE1BQU0sQ0FBQyxpQkFBaUIscUJBQXFCLFlBQVksRUFBRSxHQUFHLENBQUMsQ0FBQTtJQUM1RSxDQUFDO0lBRUQsT0FBTyxZQUFZLENBQUMscUJBQXFCLENBQUMsQ0FBQTtBQUM1QyxDQUFDO0FBRUQsU0FBUyxzQkFBc0IsQ0FDN0IsYUFBOEMsRUFDOUMsMEJBQStDO0lBRS9DLElBQUksQ0FBQyxhQUFhLEVBQUUsQ0FBQztRQUNuQixPQUFPLFlBQVksQ0FBQTtJQUNyQixDQUFDO0lBRUQscUZBQXFGO0lBQ3JGLDZFQUE2RTtJQUM3RSxNQUFNLEtBQUssR0FBRywwQkFBMEIsQ0FBQyxDQUFDLENBQUMsSUFBSSxDQUFDLENBQUMsQ0FBQyxLQUFLLENBQUE7SUFDdkQsTUFBTSxjQUFjLEdBQUcsY0FBYyxDQUFBO0lBRXJDLHFGQUFxRjtJQUNyRixpRUFBaUU7SUFDakUsMERBQTBEO0lBQzFELE9BQU8sSUFBSSxNQUFNLENBQUMsVUFBVSxjQUFjLFFBQVEsY0FBYyxRQUFRLGNBQWMsT0FBTyxNQUFNLENBQUMsYUFBYSxDQUFDLDZDQUE2QyxFQUFFLEtBQUssQ0FBQyxDQUFBO0FBQ3pLLENBQUM7QUFFRCxTQUFTLGtCQUFrQixDQUN6QixnQkFBaUQsRUFDakQsU0FBUyxHQUFHLEVBQUU7SUFFZCxJQUFJLENBQUMsZ0JBQWdCLEVBQUUsQ0FBQztRQUN0QixxQkFBcUI7UUFDckIsT0FBTyxVQUFVLENBQUE7SUFDbkIsQ0FBQztJQUVELE1BQU0sY0FBYyxHQUFHLE1BQU0sQ0FBQyxnQkFBZ0IsQ0FBQyxDQUFBO0lBQy9DLDZEQUE2RDtJQUM3RCxvRUFBb0U7SUFDcEUsTUFBTSxXQUFXLEdBQUcsY0FBYyxjQUFjLFVBQVUsQ0FBQTtJQUUxRCxPQUFPLElBQUksTUFBTSxDQUFDLFlBQVksY0FBYyxJQUFJLFNBQVMsbUJBQW1CLFdBQVcsS0FBSyxFQUFFLElBQUksQ0FBQyxDQUFBO0FBQ3JHLENBQUM7QUFFRCxTQUFTLG1CQUFtQixDQUMxQixhQUE4QztJQUU5QyxNQUFNLG9CQUFvQixHQUFHLGFBQWE7UUFDeEMsQ0FBQyxDQUFDLFdBQVcsTUFBTSxDQUFDLGFBQWEsQ0FBQyxHQUFHO1FBQ3JDLENBQUMsQ0FBQyxFQUFFLENBQUE7SUFFTixxRUFBcUU7SUFDckUsc0VBQXNFO0lBQ3RFLE9BQU8sSUFBSSxNQUFNLENBQUMsdUNBQXVDLG9CQUFvQixLQUFLLEVBQUUsR0FBRyxDQUFDLENBQUE7QUFDMUYsQ0FBQztBQUVEOzs7O0dBSUc7QUFDSCxNQUFNLFVBQVUsZ0JBQWdCLENBQzlCLE9BQU8sR0FBK0gsRUFBRTtJQUV4SSxNQUFNLEtBQUssR0FBRyxhQUFhLENBQUMsT0FBTyxDQUFDLFlBQVksRUFBRSxPQUFPLENBQUMsWUFBWSxDQUFDLENBQUE7SUFDdkUsTUFBTSxjQUFjLEdBQUcsc0JBQXNCLENBQUMsT0FBTyxDQUFDLGFBQWEsRUFBRSxPQUFPLENBQUMsMEJBQTBCLENBQUMsQ0FBQTtJQUN4RyxNQUFNLFVBQVUsR0FBRyxrQkFBa0IsQ0FBQyxPQUFPLENBQUMsZ0JBQWdCLENBQUMsQ0FBQTtJQUMvRCxxRkFBcUY7SUFDckYsTUFBTSxnQkFBZ0IsR0FBRyxrQkFBa0IsQ0FBQyxPQUFPLENBQUMsZ0JBQWdCLEVBQUUsSUFBSSxDQUFDLENBQUE7SUFDM0UsTUFBTSxXQUFXLEdBQUcsbUJBQW1CLENBQUMsT0FBTyxDQUFDLGFBQWEsQ0FBQyxDQUFBO0lBRTlELE9BQU87UUFDTCxLQUFLO1FBQ0wsY0FBYztRQUNkLFVBQVU7UUFDVixnQkFBZ0I7UUFDaEIsV0FBVztRQUNYLFFBQVEsRUFBRSxZQUFZO1FBQ3RCLEdBQUcsRUFBRSwyREFBMkQ7S0FDakUsQ0FBQTtBQUNILENBQUMifQ==
;// CONCATENATED MODULE: ./node_modules/conventional-commits-parser/dist/utils.js
const SCISSOR = '------------------------ >8 ------------------------';
/**
 * Remove leading and trailing newlines.
 * @param input
 * @returns String without leading and trailing newlines.
 */
function trimNewLines(input) {
    // To escape ReDos we should escape String#replace with regex.
    const matches = input.match(/[^\r\n]/);
    if (typeof matches?.index !== 'number') {
        return '';
    }
    const firstIndex = matches.index;
    let lastIndex = input.length - 1;
    while (input[lastIndex] === '\r' || input[lastIndex] === '\n') {
        lastIndex--;
    }
    return input.substring(firstIndex, lastIndex + 1);
}
/**
 * Append a newline to a string.
 * @param src
 * @param line
 * @returns String with appended newline.
 */
function appendLine(src, line) {
    return src ? `${src}\n${line || ''}` : line || '';
}
/**
 * Creates a function that filters out comments lines.
 * @param char
 * @returns Comment filter function.
 */
function getCommentFilter(char) {
    return char
        ? (line) => !line.startsWith(char)
        : () => true;
}
/**
 * Select lines before the scissor.
 * @param lines
 * @param commentChar
 * @returns Lines before the scissor.
 */
function truncateToScissor(lines, commentChar) {
    const scissorIndex = lines.indexOf(`${commentChar} ${SCISSOR}`);
    if (scissorIndex === -1) {
        return lines;
    }
    return lines.slice(0, scissorIndex);
}
/**
 * Filter out GPG sign lines.
 * @param line
 * @returns True if the line is not a GPG sign line.
 */
function gpgFilter(line) {
    return !line.match(/^\s*gpg:/);
}
/**
 * Assign matched correspondence to the target object.
 * @param target - The target object to assign values to.
 * @param matches - The RegExp match array containing the matched groups.
 * @param correspondence - An array of keys that correspond to the matched groups.
 * @returns The target object with assigned values.
 */
function assignMatchedCorrespondence(target, matches, correspondence) {
    const { groups } = matches;
    for (let i = 0, len = correspondence.length, key; i < len; i++) {
        key = correspondence[i];
        target[key] = (groups ? groups[key] : matches[i + 1]) || null;
    }
    return target;
}
//# sourceMappingURL=data:application/json;base64,eyJ2ZXJzaW9uIjozLCJmaWxlIjoidXRpbHMuanMiLCJzb3VyY2VSb290IjoiIiwic291cmNlcyI6WyIuLi9zcmMvdXRpbHMudHMiXSwibmFtZXMiOltdLCJtYXBwaW5ncyI6IkFBQUEsTUFBTSxPQUFPLEdBQUcsc0RBQXNELENBQUE7QUFFdEU7Ozs7R0FJRztBQUNILE1BQU0sVUFBVSxZQUFZLENBQUMsS0FBYTtJQUN4Qyw4REFBOEQ7SUFFOUQsTUFBTSxPQUFPLEdBQUcsS0FBSyxDQUFDLEtBQUssQ0FBQyxTQUFTLENBQUMsQ0FBQTtJQUV0QyxJQUFJLE9BQU8sT0FBTyxFQUFFLEtBQUssS0FBSyxRQUFRLEVBQUUsQ0FBQztRQUN2QyxPQUFPLEVBQUUsQ0FBQTtJQUNYLENBQUM7SUFFRCxNQUFNLFVBQVUsR0FBRyxPQUFPLENBQUMsS0FBSyxDQUFBO0lBQ2hDLElBQUksU0FBUyxHQUFHLEtBQUssQ0FBQyxNQUFNLEdBQUcsQ0FBQyxDQUFBO0lBRWhDLE9BQU8sS0FBSyxDQUFDLFNBQVMsQ0FBQyxLQUFLLElBQUksSUFBSSxLQUFLLENBQUMsU0FBUyxDQUFDLEtBQUssSUFBSSxFQUFFLENBQUM7UUFDOUQsU0FBUyxFQUFFLENBQUE7SUFDYixDQUFDO0lBRUQsT0FBTyxLQUFLLENBQUMsU0FBUyxDQUFDLFVBQVUsRUFBRSxTQUFTLEdBQUcsQ0FBQyxDQUFDLENBQUE7QUFDbkQsQ0FBQztBQUVEOzs7OztHQUtHO0FBQ0gsTUFBTSxVQUFVLFVBQVUsQ0FBQyxHQUFrQixFQUFFLElBQXdCO0lBQ3JFLE9BQU8sR0FBRyxDQUFDLENBQUMsQ0FBQyxHQUFHLEdBQUcsS0FBSyxJQUFJLElBQUksRUFBRSxFQUFFLENBQUMsQ0FBQyxDQUFDLElBQUksSUFBSSxFQUFFLENBQUE7QUFDbkQsQ0FBQztBQUVEOzs7O0dBSUc7QUFDSCxNQUFNLFVBQVUsZ0JBQWdCLENBQUMsSUFBd0I7SUFDdkQsT0FBTyxJQUFJO1FBQ1QsQ0FBQyxDQUFDLENBQUMsSUFBWSxFQUFFLEVBQUUsQ0FBQyxDQUFDLElBQUksQ0FBQyxVQUFVLENBQUMsSUFBSSxDQUFDO1FBQzFDLENBQUMsQ0FBQyxHQUFHLEVBQUUsQ0FBQyxJQUFJLENBQUE7QUFDaEIsQ0FBQztBQUVEOzs7OztHQUtHO0FBQ0gsTUFBTSxVQUFVLGlCQUFpQixDQUMvQixLQUFlLEVBQ2YsV0FBbUI7SUFFbkIsTUFBTSxZQUFZLEdBQUcsS0FBSyxDQUFDLE9BQU8sQ0FBQyxHQUFHLFdBQVcsSUFBSSxPQUFPLEVBQUUsQ0FBQyxDQUFBO0lBRS9ELElBQUksWUFBWSxLQUFLLENBQUMsQ0FBQyxFQUFFLENBQUM7UUFDeEIsT0FBTyxLQUFLLENBQUE7SUFDZCxDQUFDO0lBRUQsT0FBTyxLQUFLLENBQUMsS0FBSyxDQUFDLENBQUMsRUFBRSxZQUFZLENBQUMsQ0FBQTtBQUNyQyxDQUFDO0FBRUQ7Ozs7R0FJRztBQUNILE1BQU0sVUFBVSxTQUFTLENBQUMsSUFBWTtJQUNwQyxPQUFPLENBQUMsSUFBSSxDQUFDLEtBQUssQ0FBQyxVQUFVLENBQUMsQ0FBQTtBQUNoQyxDQUFDO0FBRUQ7Ozs7OztHQU1HO0FBQ0gsTUFBTSxVQUFVLDJCQUEyQixDQUN6QyxNQUFxQyxFQUNyQyxPQUF5QixFQUN6QixjQUF3QjtJQUV4QixNQUFNLEVBQUUsTUFBTSxFQUFFLEdBQUcsT0FBTyxDQUFBO0lBRTFCLEtBQUssSUFBSSxDQUFDLEdBQUcsQ0FBQyxFQUFFLEdBQUcsR0FBRyxjQUFjLENBQUMsTUFBTSxFQUFFLEdBQUcsRUFBRSxDQUFDLEdBQUcsR0FBRyxFQUFFLENBQUMsRUFBRSxFQUFFLENBQUM7UUFDL0QsR0FBRyxHQUFHLGNBQWMsQ0FBQyxDQUFDLENBQUMsQ0FBQTtRQUN2QixNQUFNLENBQUMsR0FBRyxDQUFDLEdBQUcsQ0FBQyxNQUFNLENBQUMsQ0FBQyxDQUFDLE1BQU0sQ0FBQyxHQUFHLENBQUMsQ0FBQyxDQUFDLENBQUMsT0FBTyxDQUFDLENBQUMsR0FBRyxDQUFDLENBQUMsQ0FBQyxJQUFJLElBQUksQ0FBQTtJQUMvRCxDQUFDO0lBRUQsT0FBTyxNQUFNLENBQUE7QUFDZixDQUFDIn0=
;// CONCATENATED MODULE: ./node_modules/conventional-commits-parser/dist/options.js
const defaultOptions = {
    noteKeywords: ['BREAKING CHANGE', 'BREAKING-CHANGE'],
    issuePrefixes: ['#'],
    referenceActions: [
        'close',
        'closes',
        'closed',
        'fix',
        'fixes',
        'fixed',
        'resolve',
        'resolves',
        'resolved'
    ],
    headerPattern: /^(\w*)(?:\(([\w$@.\-*/ ]*)\))?: (.*)$/,
    headerCorrespondence: [
        'type',
        'scope',
        'subject'
    ],
    revertPattern: /^Revert\s"([\s\S]*)"\s*This reverts commit (\w*)\.?/,
    revertCorrespondence: ['header', 'hash'],
    // The field name must contain at least one word character so that
    // YAML document markers like `---` are not treated as field markers.
    fieldPattern: /^-(?=.*\w)(.*?)-$/
};
//# sourceMappingURL=data:application/json;base64,eyJ2ZXJzaW9uIjozLCJmaWxlIjoib3B0aW9ucy5qcyIsInNvdXJjZVJvb3QiOiIiLCJzb3VyY2VzIjpbIi4uL3NyYy9vcHRpb25zLnRzIl0sIm5hbWVzIjpbXSwibWFwcGluZ3MiOiJBQUVBLE1BQU0sQ0FBQyxNQUFNLGNBQWMsR0FBa0I7SUFDM0MsWUFBWSxFQUFFLENBQUMsaUJBQWlCLEVBQUUsaUJBQWlCLENBQUM7SUFDcEQsYUFBYSxFQUFFLENBQUMsR0FBRyxDQUFDO0lBQ3BCLGdCQUFnQixFQUFFO1FBQ2hCLE9BQU87UUFDUCxRQUFRO1FBQ1IsUUFBUTtRQUNSLEtBQUs7UUFDTCxPQUFPO1FBQ1AsT0FBTztRQUNQLFNBQVM7UUFDVCxVQUFVO1FBQ1YsVUFBVTtLQUNYO0lBQ0QsYUFBYSxFQUFFLHVDQUF1QztJQUN0RCxvQkFBb0IsRUFBRTtRQUNwQixNQUFNO1FBQ04sT0FBTztRQUNQLFNBQVM7S0FDVjtJQUNELGFBQWEsRUFBRSxxREFBcUQ7SUFDcEUsb0JBQW9CLEVBQUUsQ0FBQyxRQUFRLEVBQUUsTUFBTSxDQUFDO0lBQ3hDLGtFQUFrRTtJQUNsRSxxRUFBcUU7SUFDckUsWUFBWSxFQUFFLG1CQUFtQjtDQUNsQyxDQUFBIn0=
;// CONCATENATED MODULE: ./node_modules/conventional-commits-parser/dist/CommitParser.js



/**
 * Helper to create commit object.
 * @param initialData - Initial commit data.
 * @returns Commit object with empty data.
 */
function createCommitObject(initialData = {}) {
    // @ts-expect-error: You can read properties from `Commit` without problems, but you can't assign object to this type. So here is helper for that.
    return {
        merge: null,
        revert: null,
        header: null,
        body: null,
        footer: null,
        notes: [],
        mentions: [],
        references: [],
        ...initialData
    };
}
/**
 * Commit message parser.
 */
class CommitParser_CommitParser {
    options;
    regexes;
    lines = [];
    lineIndex = 0;
    commit = createCommitObject();
    constructor(options = {}) {
        this.options = {
            ...defaultOptions,
            ...options
        };
        this.regexes = getParserRegexes(this.options);
    }
    currentLine() {
        return this.lines[this.lineIndex];
    }
    nextLine() {
        return this.lines[this.lineIndex++];
    }
    isLineAvailable() {
        return this.lineIndex < this.lines.length;
    }
    parseReference(input, action) {
        const { regexes } = this;
        if (regexes.url.test(input)) {
            return null;
        }
        const matches = regexes.referenceParts.exec(input);
        if (!matches) {
            return null;
        }
        let [raw, repository = null, prefix, issue] = matches;
        let owner = null;
        if (repository) {
            const slashIndex = repository.indexOf('/');
            if (slashIndex !== -1) {
                owner = repository.slice(0, slashIndex);
                repository = repository.slice(slashIndex + 1);
            }
        }
        return {
            raw,
            action,
            owner,
            repository,
            prefix,
            issue
        };
    }
    parseReferences(input, isFooterToken = false) {
        const { regexes } = this;
        const regex = isFooterToken
            ? regexes.footerReferences
            : regexes.references;
        // Text outside of action sentences, like `#1` in `#1 Fixes #2`,
        // may also have references, but without an action
        const sentences = [];
        let lastIndex = 0;
        let matches;
        while (true) {
            matches = regex.exec(input);
            if (!matches) {
                break;
            }
            sentences.push([null, input.slice(lastIndex, matches.index)], [matches[1] || null, matches[2] || '']);
            lastIndex = regex.lastIndex;
        }
        sentences.push([null, input.slice(lastIndex)]);
        const references = [];
        let reference;
        for (const [action, sentence] of sentences) {
            while (true) {
                reference = this.parseReference(sentence, action);
                if (!reference) {
                    break;
                }
                references.push(reference);
            }
        }
        return references;
    }
    skipEmptyLines() {
        let line = this.currentLine();
        while (line !== undefined && !line.trim()) {
            this.nextLine();
            line = this.currentLine();
        }
    }
    parseMerge() {
        const { commit, options } = this;
        const correspondence = options.mergeCorrespondence || [];
        const merge = this.currentLine();
        const matches = merge && options.mergePattern
            ? merge.match(options.mergePattern)
            : null;
        if (matches) {
            this.nextLine();
            commit.merge = matches[0] || null;
            assignMatchedCorrespondence(commit, matches, correspondence);
            return true;
        }
        return false;
    }
    parseHeader(isMergeCommit) {
        if (isMergeCommit) {
            this.skipEmptyLines();
        }
        const { commit, options } = this;
        const correspondence = options.headerCorrespondence || [];
        const header = commit.header ?? this.nextLine();
        let matches = null;
        if (header) {
            if (options.breakingHeaderPattern) {
                matches = header.match(options.breakingHeaderPattern);
            }
            if (!matches && options.headerPattern) {
                matches = header.match(options.headerPattern);
            }
        }
        if (header) {
            commit.header = header;
        }
        if (matches) {
            assignMatchedCorrespondence(commit, matches, correspondence);
        }
    }
    parseMeta() {
        const { options, commit } = this;
        if (!options.fieldPattern || !this.isLineAvailable()) {
            return false;
        }
        let matches;
        let field = null;
        let parsed = false;
        while (this.isLineAvailable()) {
            matches = this.currentLine().match(options.fieldPattern);
            if (matches) {
                field = matches[1] || null;
                this.nextLine();
                continue;
            }
            if (field) {
                parsed = true;
                commit[field] = appendLine(commit[field], this.currentLine());
                this.nextLine();
            }
            else {
                break;
            }
        }
        return parsed;
    }
    parseNotes() {
        const { regexes, commit } = this;
        if (!this.isLineAvailable()) {
            return false;
        }
        const matches = this.currentLine().match(regexes.notes);
        let isFooterToken;
        if (matches) {
            const note = {
                title: matches[1],
                text: matches[2]
            };
            commit.notes.push(note);
            commit.footer = appendLine(commit.footer, this.currentLine());
            this.nextLine();
            while (this.isLineAvailable()) {
                // parseMeta also reads a field marker without a value, which may be the last line
                if (this.parseMeta() || !this.isLineAvailable()) {
                    return true;
                }
                if (this.parseNotes()) {
                    return true;
                }
                isFooterToken = regexes.footerToken.test(this.currentLine());
                commit.references.push(...this.parseReferences(this.currentLine(), isFooterToken));
                if (!isFooterToken) {
                    note.text = appendLine(note.text, this.currentLine());
                }
                commit.footer = appendLine(commit.footer, this.currentLine());
                this.nextLine();
                if (isFooterToken) {
                    break;
                }
            }
            return true;
        }
        return false;
    }
    parseBodyAndFooter(isBody) {
        const { commit, regexes } = this;
        if (!this.isLineAvailable()) {
            return isBody;
        }
        const isFooterToken = regexes.footerToken.test(this.currentLine());
        const isStillBody = !isFooterToken && isBody;
        commit.references.push(...this.parseReferences(this.currentLine(), isFooterToken));
        if (isStillBody) {
            commit.body = appendLine(commit.body, this.currentLine());
        }
        else {
            commit.footer = appendLine(commit.footer, this.currentLine());
        }
        this.nextLine();
        return isStillBody;
    }
    parseBreakingHeader() {
        const { commit, options } = this;
        if (!options.breakingHeaderPattern || commit.notes.length || !commit.header) {
            return;
        }
        const matches = commit.header.match(options.breakingHeaderPattern);
        if (matches) {
            commit.notes.push({
                title: 'BREAKING CHANGE',
                text: matches[3]
            });
        }
    }
    parseMentions(input) {
        const { commit, regexes } = this;
        let matches;
        for (;;) {
            matches = regexes.mentions.exec(input);
            if (!matches) {
                break;
            }
            commit.mentions.push(matches[1]);
        }
    }
    parseRevert(input) {
        const { commit, options } = this;
        const correspondence = options.revertCorrespondence || [];
        const matches = options.revertPattern
            ? input.match(options.revertPattern)
            : null;
        if (matches) {
            commit.revert = assignMatchedCorrespondence({}, matches, correspondence);
        }
    }
    cleanupCommit() {
        const { commit } = this;
        commit.body &&= trimNewLines(commit.body);
        commit.footer &&= trimNewLines(commit.footer);
        commit.notes.forEach((note) => {
            note.text = trimNewLines(note.text);
        });
        const referencesSet = new Set();
        commit.references = commit.references.filter((reference) => {
            const uid = `${reference.action} ${reference.raw}`.toLocaleLowerCase();
            const ok = !referencesSet.has(uid);
            if (ok) {
                referencesSet.add(uid);
            }
            return ok;
        });
    }
    /**
     * Parse commit message string into an object.
     * @param input - Commit message string.
     * @returns Commit object.
     */
    parse(input) {
        if (!input.trim()) {
            throw new TypeError('Expected a raw commit');
        }
        const { commentChar } = this.options;
        const commentFilter = getCommentFilter(commentChar);
        const rawLines = trimNewLines(input).split(/\r?\n/);
        const lines = commentChar
            ? truncateToScissor(rawLines, commentChar).filter(line => commentFilter(line) && gpgFilter(line))
            : rawLines.filter(line => gpgFilter(line));
        const commit = createCommitObject();
        this.lines = lines;
        this.lineIndex = 0;
        this.commit = commit;
        const isMergeCommit = this.parseMerge();
        this.parseHeader(isMergeCommit);
        if (commit.header) {
            commit.references = this.parseReferences(commit.header);
        }
        let isBody = true;
        while (this.isLineAvailable()) {
            this.parseMeta();
            if (this.parseNotes()) {
                isBody = false;
                // The next line may be a note too
                continue;
            }
            if (!this.parseBodyAndFooter(isBody)) {
                isBody = false;
            }
        }
        this.parseBreakingHeader();
        this.parseMentions(input);
        this.parseRevert(input);
        this.cleanupCommit();
        return commit;
    }
}
//# sourceMappingURL=data:application/json;base64,eyJ2ZXJzaW9uIjozLCJmaWxlIjoiQ29tbWl0UGFyc2VyLmpzIiwic291cmNlUm9vdCI6IiIsInNvdXJjZXMiOlsiLi4vc3JjL0NvbW1pdFBhcnNlci50cyJdLCJuYW1lcyI6W10sIm1hcHBpbmdzIjoiQUFPQSxPQUFPLEVBQUUsZ0JBQWdCLEVBQUUsTUFBTSxZQUFZLENBQUE7QUFDN0MsT0FBTyxFQUNMLFlBQVksRUFDWixVQUFVLEVBQ1YsZ0JBQWdCLEVBQ2hCLFNBQVMsRUFDVCxpQkFBaUIsRUFDakIsMkJBQTJCLEVBQzVCLE1BQU0sWUFBWSxDQUFBO0FBQ25CLE9BQU8sRUFBRSxjQUFjLEVBQUUsTUFBTSxjQUFjLENBQUE7QUFFN0M7Ozs7R0FJRztBQUNILE1BQU0sVUFBVSxrQkFBa0IsQ0FBQyxXQUFXLEdBQW9CLEVBQUU7SUFDbEUsa0pBQWtKO0lBQ2xKLE9BQU87UUFDTCxLQUFLLEVBQUUsSUFBSTtRQUNYLE1BQU0sRUFBRSxJQUFJO1FBQ1osTUFBTSxFQUFFLElBQUk7UUFDWixJQUFJLEVBQUUsSUFBSTtRQUNWLE1BQU0sRUFBRSxJQUFJO1FBQ1osS0FBSyxFQUFFLEVBQUU7UUFDVCxRQUFRLEVBQUUsRUFBRTtRQUNaLFVBQVUsRUFBRSxFQUFFO1FBQ2QsR0FBRyxXQUFXO0tBQ2YsQ0FBQTtBQUNILENBQUM7QUFFRDs7R0FFRztBQUNILE1BQU0sT0FBTyxZQUFZO0lBQ04sT0FBTyxDQUFlO0lBQ3RCLE9BQU8sQ0FBZTtJQUMvQixLQUFLLEdBQWEsRUFBRSxDQUFBO0lBQ3BCLFNBQVMsR0FBRyxDQUFDLENBQUE7SUFDYixNQUFNLEdBQUcsa0JBQWtCLEVBQUUsQ0FBQTtJQUVyQyxZQUFZLE9BQU8sR0FBa0IsRUFBRTtRQUNyQyxJQUFJLENBQUMsT0FBTyxHQUFHO1lBQ2IsR0FBRyxjQUFjO1lBQ2pCLEdBQUcsT0FBTztTQUNYLENBQUE7UUFDRCxJQUFJLENBQUMsT0FBTyxHQUFHLGdCQUFnQixDQUFDLElBQUksQ0FBQyxPQUFPLENBQUMsQ0FBQTtJQUMvQyxDQUFDO0lBRU8sV0FBVztRQUNqQixPQUFPLElBQUksQ0FBQyxLQUFLLENBQUMsSUFBSSxDQUFDLFNBQVMsQ0FBQyxDQUFBO0lBQ25DLENBQUM7SUFFTyxRQUFRO1FBQ2QsT0FBTyxJQUFJLENBQUMsS0FBSyxDQUFDLElBQUksQ0FBQyxTQUFTLEVBQUUsQ0FBQyxDQUFBO0lBQ3JDLENBQUM7SUFFTyxlQUFlO1FBQ3JCLE9BQU8sSUFBSSxDQUFDLFNBQVMsR0FBRyxJQUFJLENBQUMsS0FBSyxDQUFDLE1BQU0sQ0FBQTtJQUMzQyxDQUFDO0lBRU8sY0FBYyxDQUNwQixLQUFhLEVBQ2IsTUFBcUI7UUFFckIsTUFBTSxFQUFFLE9BQU8sRUFBRSxHQUFHLElBQUksQ0FBQTtRQUV4QixJQUFJLE9BQU8sQ0FBQyxHQUFHLENBQUMsSUFBSSxDQUFDLEtBQUssQ0FBQyxFQUFFLENBQUM7WUFDNUIsT0FBTyxJQUFJLENBQUE7UUFDYixDQUFDO1FBRUQsTUFBTSxPQUFPLEdBQUcsT0FBTyxDQUFDLGNBQWMsQ0FBQyxJQUFJLENBQUMsS0FBSyxDQUFDLENBQUE7UUFFbEQsSUFBSSxDQUFDLE9BQU8sRUFBRSxDQUFDO1lBQ2IsT0FBTyxJQUFJLENBQUE7UUFDYixDQUFDO1FBRUQsSUFBSSxDQUNGLEdBQUcsRUFDSCxVQUFVLEdBQUcsSUFBSSxFQUNqQixNQUFNLEVBQ04sS0FBSyxDQUNOLEdBQUcsT0FBTyxDQUFBO1FBQ1gsSUFBSSxLQUFLLEdBQWtCLElBQUksQ0FBQTtRQUUvQixJQUFJLFVBQVUsRUFBRSxDQUFDO1lBQ2YsTUFBTSxVQUFVLEdBQUcsVUFBVSxDQUFDLE9BQU8sQ0FBQyxHQUFHLENBQUMsQ0FBQTtZQUUxQyxJQUFJLFVBQVUsS0FBSyxDQUFDLENBQUMsRUFBRSxDQUFDO2dCQUN0QixLQUFLLEdBQUcsVUFBVSxDQUFDLEtBQUssQ0FBQyxDQUFDLEVBQUUsVUFBVSxDQUFDLENBQUE7Z0JBQ3ZDLFVBQVUsR0FBRyxVQUFVLENBQUMsS0FBSyxDQUFDLFVBQVUsR0FBRyxDQUFDLENBQUMsQ0FBQTtZQUMvQyxDQUFDO1FBQ0gsQ0FBQztRQUVELE9BQU87WUFDTCxHQUFHO1lBQ0gsTUFBTTtZQUNOLEtBQUs7WUFDTCxVQUFVO1lBQ1YsTUFBTTtZQUNOLEtBQUs7U0FDTixDQUFBO0lBQ0gsQ0FBQztJQUVPLGVBQWUsQ0FDckIsS0FBYSxFQUNiLGFBQWEsR0FBRyxLQUFLO1FBRXJCLE1BQU0sRUFBRSxPQUFPLEVBQUUsR0FBRyxJQUFJLENBQUE7UUFDeEIsTUFBTSxLQUFLLEdBQUcsYUFBYTtZQUN6QixDQUFDLENBQUMsT0FBTyxDQUFDLGdCQUFnQjtZQUMxQixDQUFDLENBQUMsT0FBTyxDQUFDLFVBQVUsQ0FBQTtRQUN0QixnRUFBZ0U7UUFDaEUsa0RBQWtEO1FBQ2xELE1BQU0sU0FBUyxHQUE4QixFQUFFLENBQUE7UUFDL0MsSUFBSSxTQUFTLEdBQUcsQ0FBQyxDQUFBO1FBQ2pCLElBQUksT0FBK0IsQ0FBQTtRQUVuQyxPQUFPLElBQUksRUFBRSxDQUFDO1lBQ1osT0FBTyxHQUFHLEtBQUssQ0FBQyxJQUFJLENBQUMsS0FBSyxDQUFDLENBQUE7WUFFM0IsSUFBSSxDQUFDLE9BQU8sRUFBRSxDQUFDO2dCQUNiLE1BQUs7WUFDUCxDQUFDO1lBRUQsU0FBUyxDQUFDLElBQUksQ0FDWixDQUFDLElBQUksRUFBRSxLQUFLLENBQUMsS0FBSyxDQUFDLFNBQVMsRUFBRSxPQUFPLENBQUMsS0FBSyxDQUFDLENBQUMsRUFDN0MsQ0FBQyxPQUFPLENBQUMsQ0FBQyxDQUFDLElBQUksSUFBSSxFQUFFLE9BQU8sQ0FBQyxDQUFDLENBQUMsSUFBSSxFQUFFLENBQUMsQ0FDdkMsQ0FBQTtZQUNELFNBQVMsR0FBRyxLQUFLLENBQUMsU0FBUyxDQUFBO1FBQzdCLENBQUM7UUFFRCxTQUFTLENBQUMsSUFBSSxDQUFDLENBQUMsSUFBSSxFQUFFLEtBQUssQ0FBQyxLQUFLLENBQUMsU0FBUyxDQUFDLENBQUMsQ0FBQyxDQUFBO1FBRTlDLE1BQU0sVUFBVSxHQUFzQixFQUFFLENBQUE7UUFDeEMsSUFBSSxTQUFpQyxDQUFBO1FBRXJDLEtBQUssTUFBTSxDQUFDLE1BQU0sRUFBRSxRQUFRLENBQUMsSUFBSSxTQUFTLEVBQUUsQ0FBQztZQUMzQyxPQUFPLElBQUksRUFBRSxDQUFDO2dCQUNaLFNBQVMsR0FBRyxJQUFJLENBQUMsY0FBYyxDQUFDLFFBQVEsRUFBRSxNQUFNLENBQUMsQ0FBQTtnQkFFakQsSUFBSSxDQUFDLFNBQVMsRUFBRSxDQUFDO29CQUNmLE1BQUs7Z0JBQ1AsQ0FBQztnQkFFRCxVQUFVLENBQUMsSUFBSSxDQUFDLFNBQVMsQ0FBQyxDQUFBO1lBQzVCLENBQUM7UUFDSCxDQUFDO1FBRUQsT0FBTyxVQUFVLENBQUE7SUFDbkIsQ0FBQztJQUVPLGNBQWM7UUFDcEIsSUFBSSxJQUFJLEdBQUcsSUFBSSxDQUFDLFdBQVcsRUFBRSxDQUFBO1FBRTdCLE9BQU8sSUFBSSxLQUFLLFNBQVMsSUFBSSxDQUFDLElBQUksQ0FBQyxJQUFJLEVBQUUsRUFBRSxDQUFDO1lBQzFDLElBQUksQ0FBQyxRQUFRLEVBQUUsQ0FBQTtZQUNmLElBQUksR0FBRyxJQUFJLENBQUMsV0FBVyxFQUFFLENBQUE7UUFDM0IsQ0FBQztJQUNILENBQUM7SUFFTyxVQUFVO1FBQ2hCLE1BQU0sRUFBRSxNQUFNLEVBQUUsT0FBTyxFQUFFLEdBQUcsSUFBSSxDQUFBO1FBQ2hDLE1BQU0sY0FBYyxHQUFHLE9BQU8sQ0FBQyxtQkFBbUIsSUFBSSxFQUFFLENBQUE7UUFDeEQsTUFBTSxLQUFLLEdBQUcsSUFBSSxDQUFDLFdBQVcsRUFBRSxDQUFBO1FBQ2hDLE1BQU0sT0FBTyxHQUFHLEtBQUssSUFBSSxPQUFPLENBQUMsWUFBWTtZQUMzQyxDQUFDLENBQUMsS0FBSyxDQUFDLEtBQUssQ0FBQyxPQUFPLENBQUMsWUFBWSxDQUFDO1lBQ25DLENBQUMsQ0FBQyxJQUFJLENBQUE7UUFFUixJQUFJLE9BQU8sRUFBRSxDQUFDO1lBQ1osSUFBSSxDQUFDLFFBQVEsRUFBRSxDQUFBO1lBRWYsTUFBTSxDQUFDLEtBQUssR0FBRyxPQUFPLENBQUMsQ0FBQyxDQUFDLElBQUksSUFBSSxDQUFBO1lBRWpDLDJCQUEyQixDQUFDLE1BQU0sRUFBRSxPQUFPLEVBQUUsY0FBYyxDQUFDLENBQUE7WUFFNUQsT0FBTyxJQUFJLENBQUE7UUFDYixDQUFDO1FBRUQsT0FBTyxLQUFLLENBQUE7SUFDZCxDQUFDO0lBRU8sV0FBVyxDQUFDLGFBQXNCO1FBQ3hDLElBQUksYUFBYSxFQUFFLENBQUM7WUFDbEIsSUFBSSxDQUFDLGNBQWMsRUFBRSxDQUFBO1FBQ3ZCLENBQUM7UUFFRCxNQUFNLEVBQUUsTUFBTSxFQUFFLE9BQU8sRUFBRSxHQUFHLElBQUksQ0FBQTtRQUNoQyxNQUFNLGNBQWMsR0FBRyxPQUFPLENBQUMsb0JBQW9CLElBQUksRUFBRSxDQUFBO1FBQ3pELE1BQU0sTUFBTSxHQUFHLE1BQU0sQ0FBQyxNQUFNLElBQUksSUFBSSxDQUFDLFFBQVEsRUFBRSxDQUFBO1FBQy9DLElBQUksT0FBTyxHQUE0QixJQUFJLENBQUE7UUFFM0MsSUFBSSxNQUFNLEVBQUUsQ0FBQztZQUNYLElBQUksT0FBTyxDQUFDLHFCQUFxQixFQUFFLENBQUM7Z0JBQ2xDLE9BQU8sR0FBRyxNQUFNLENBQUMsS0FBSyxDQUFDLE9BQU8sQ0FBQyxxQkFBcUIsQ0FBQyxDQUFBO1lBQ3ZELENBQUM7WUFFRCxJQUFJLENBQUMsT0FBTyxJQUFJLE9BQU8sQ0FBQyxhQUFhLEVBQUUsQ0FBQztnQkFDdEMsT0FBTyxHQUFHLE1BQU0sQ0FBQyxLQUFLLENBQUMsT0FBTyxDQUFDLGFBQWEsQ0FBQyxDQUFBO1lBQy9DLENBQUM7UUFDSCxDQUFDO1FBRUQsSUFBSSxNQUFNLEVBQUUsQ0FBQztZQUNYLE1BQU0sQ0FBQyxNQUFNLEdBQUcsTUFBTSxDQUFBO1FBQ3hCLENBQUM7UUFFRCxJQUFJLE9BQU8sRUFBRSxDQUFDO1lBQ1osMkJBQTJCLENBQUMsTUFBTSxFQUFFLE9BQU8sRUFBRSxjQUFjLENBQUMsQ0FBQTtRQUM5RCxDQUFDO0lBQ0gsQ0FBQztJQUVPLFNBQVM7UUFDZixNQUFNLEVBQ0osT0FBTyxFQUNQLE1BQU0sRUFDUCxHQUFHLElBQUksQ0FBQTtRQUVSLElBQUksQ0FBQyxPQUFPLENBQUMsWUFBWSxJQUFJLENBQUMsSUFBSSxDQUFDLGVBQWUsRUFBRSxFQUFFLENBQUM7WUFDckQsT0FBTyxLQUFLLENBQUE7UUFDZCxDQUFDO1FBRUQsSUFBSSxPQUFnQyxDQUFBO1FBQ3BDLElBQUksS0FBSyxHQUFrQixJQUFJLENBQUE7UUFDL0IsSUFBSSxNQUFNLEdBQUcsS0FBSyxDQUFBO1FBRWxCLE9BQU8sSUFBSSxDQUFDLGVBQWUsRUFBRSxFQUFFLENBQUM7WUFDOUIsT0FBTyxHQUFHLElBQUksQ0FBQyxXQUFXLEVBQUUsQ0FBQyxLQUFLLENBQUMsT0FBTyxDQUFDLFlBQVksQ0FBQyxDQUFBO1lBRXhELElBQUksT0FBTyxFQUFFLENBQUM7Z0JBQ1osS0FBSyxHQUFHLE9BQU8sQ0FBQyxDQUFDLENBQUMsSUFBSSxJQUFJLENBQUE7Z0JBQzFCLElBQUksQ0FBQyxRQUFRLEVBQUUsQ0FBQTtnQkFDZixTQUFRO1lBQ1YsQ0FBQztZQUVELElBQUksS0FBSyxFQUFFLENBQUM7Z0JBQ1YsTUFBTSxHQUFHLElBQUksQ0FBQTtnQkFDYixNQUFNLENBQUMsS0FBSyxDQUFDLEdBQUcsVUFBVSxDQUFDLE1BQU0sQ0FBQyxLQUFLLENBQUMsRUFBRSxJQUFJLENBQUMsV0FBVyxFQUFFLENBQUMsQ0FBQTtnQkFDN0QsSUFBSSxDQUFDLFFBQVEsRUFBRSxDQUFBO1lBQ2pCLENBQUM7aUJBQU0sQ0FBQztnQkFDTixNQUFLO1lBQ1AsQ0FBQztRQUNILENBQUM7UUFFRCxPQUFPLE1BQU0sQ0FBQTtJQUNmLENBQUM7SUFFTyxVQUFVO1FBQ2hCLE1BQU0sRUFDSixPQUFPLEVBQ1AsTUFBTSxFQUNQLEdBQUcsSUFBSSxDQUFBO1FBRVIsSUFBSSxDQUFDLElBQUksQ0FBQyxlQUFlLEVBQUUsRUFBRSxDQUFDO1lBQzVCLE9BQU8sS0FBSyxDQUFBO1FBQ2QsQ0FBQztRQUVELE1BQU0sT0FBTyxHQUFHLElBQUksQ0FBQyxXQUFXLEVBQUUsQ0FBQyxLQUFLLENBQUMsT0FBTyxDQUFDLEtBQUssQ0FBQyxDQUFBO1FBQ3ZELElBQUksYUFBc0IsQ0FBQTtRQUUxQixJQUFJLE9BQU8sRUFBRSxDQUFDO1lBQ1osTUFBTSxJQUFJLEdBQWU7Z0JBQ3ZCLEtBQUssRUFBRSxPQUFPLENBQUMsQ0FBQyxDQUFDO2dCQUNqQixJQUFJLEVBQUUsT0FBTyxDQUFDLENBQUMsQ0FBQzthQUNqQixDQUFBO1lBRUQsTUFBTSxDQUFDLEtBQUssQ0FBQyxJQUFJLENBQUMsSUFBSSxDQUFDLENBQUE7WUFDdkIsTUFBTSxDQUFDLE1BQU0sR0FBRyxVQUFVLENBQUMsTUFBTSxDQUFDLE1BQU0sRUFBRSxJQUFJLENBQUMsV0FBVyxFQUFFLENBQUMsQ0FBQTtZQUM3RCxJQUFJLENBQUMsUUFBUSxFQUFFLENBQUE7WUFFZixPQUFPLElBQUksQ0FBQyxlQUFlLEVBQUUsRUFBRSxDQUFDO2dCQUM5QixrRkFBa0Y7Z0JBQ2xGLElBQUksSUFBSSxDQUFDLFNBQVMsRUFBRSxJQUFJLENBQUMsSUFBSSxDQUFDLGVBQWUsRUFBRSxFQUFFLENBQUM7b0JBQ2hELE9BQU8sSUFBSSxDQUFBO2dCQUNiLENBQUM7Z0JBRUQsSUFBSSxJQUFJLENBQUMsVUFBVSxFQUFFLEVBQUUsQ0FBQztvQkFDdEIsT0FBTyxJQUFJLENBQUE7Z0JBQ2IsQ0FBQztnQkFFRCxhQUFhLEdBQUcsT0FBTyxDQUFDLFdBQVcsQ0FBQyxJQUFJLENBQUMsSUFBSSxDQUFDLFdBQVcsRUFBRSxDQUFDLENBQUE7Z0JBRTVELE1BQU0sQ0FBQyxVQUFVLENBQUMsSUFBSSxDQUNwQixHQUFHLElBQUksQ0FBQyxlQUFlLENBQUMsSUFBSSxDQUFDLFdBQVcsRUFBRSxFQUFFLGFBQWEsQ0FBQyxDQUMzRCxDQUFBO2dCQUVELElBQUksQ0FBQyxhQUFhLEVBQUUsQ0FBQztvQkFDbkIsSUFBSSxDQUFDLElBQUksR0FBRyxVQUFVLENBQUMsSUFBSSxDQUFDLElBQUksRUFBRSxJQUFJLENBQUMsV0FBVyxFQUFFLENBQUMsQ0FBQTtnQkFDdkQsQ0FBQztnQkFFRCxNQUFNLENBQUMsTUFBTSxHQUFHLFVBQVUsQ0FBQyxNQUFNLENBQUMsTUFBTSxFQUFFLElBQUksQ0FBQyxXQUFXLEVBQUUsQ0FBQyxDQUFBO2dCQUM3RCxJQUFJLENBQUMsUUFBUSxFQUFFLENBQUE7Z0JBRWYsSUFBSSxhQUFhLEVBQUUsQ0FBQztvQkFDbEIsTUFBSztnQkFDUCxDQUFDO1lBQ0gsQ0FBQztZQUVELE9BQU8sSUFBSSxDQUFBO1FBQ2IsQ0FBQztRQUVELE9BQU8sS0FBSyxDQUFBO0lBQ2QsQ0FBQztJQUVPLGtCQUFrQixDQUFDLE1BQWU7UUFDeEMsTUFBTSxFQUNKLE1BQU0sRUFDTixPQUFPLEVBQ1IsR0FBRyxJQUFJLENBQUE7UUFFUixJQUFJLENBQUMsSUFBSSxDQUFDLGVBQWUsRUFBRSxFQUFFLENBQUM7WUFDNUIsT0FBTyxNQUFNLENBQUE7UUFDZixDQUFDO1FBRUQsTUFBTSxhQUFhLEdBQUcsT0FBTyxDQUFDLFdBQVcsQ0FBQyxJQUFJLENBQUMsSUFBSSxDQUFDLFdBQVcsRUFBRSxDQUFDLENBQUE7UUFDbEUsTUFBTSxXQUFXLEdBQUcsQ0FBQyxhQUFhLElBQUksTUFBTSxDQUFBO1FBRTVDLE1BQU0sQ0FBQyxVQUFVLENBQUMsSUFBSSxDQUNwQixHQUFHLElBQUksQ0FBQyxlQUFlLENBQUMsSUFBSSxDQUFDLFdBQVcsRUFBRSxFQUFFLGFBQWEsQ0FBQyxDQUMzRCxDQUFBO1FBRUQsSUFBSSxXQUFXLEVBQUUsQ0FBQztZQUNoQixNQUFNLENBQUMsSUFBSSxHQUFHLFVBQVUsQ0FBQyxNQUFNLENBQUMsSUFBSSxFQUFFLElBQUksQ0FBQyxXQUFXLEVBQUUsQ0FBQyxDQUFBO1FBQzNELENBQUM7YUFBTSxDQUFDO1lBQ04sTUFBTSxDQUFDLE1BQU0sR0FBRyxVQUFVLENBQUMsTUFBTSxDQUFDLE1BQU0sRUFBRSxJQUFJLENBQUMsV0FBVyxFQUFFLENBQUMsQ0FBQTtRQUMvRCxDQUFDO1FBRUQsSUFBSSxDQUFDLFFBQVEsRUFBRSxDQUFBO1FBRWYsT0FBTyxXQUFXLENBQUE7SUFDcEIsQ0FBQztJQUVPLG1CQUFtQjtRQUN6QixNQUFNLEVBQ0osTUFBTSxFQUNOLE9BQU8sRUFDUixHQUFHLElBQUksQ0FBQTtRQUVSLElBQUksQ0FBQyxPQUFPLENBQUMscUJBQXFCLElBQUksTUFBTSxDQUFDLEtBQUssQ0FBQyxNQUFNLElBQUksQ0FBQyxNQUFNLENBQUMsTUFBTSxFQUFFLENBQUM7WUFDNUUsT0FBTTtRQUNSLENBQUM7UUFFRCxNQUFNLE9BQU8sR0FBRyxNQUFNLENBQUMsTUFBTSxDQUFDLEtBQUssQ0FBQyxPQUFPLENBQUMscUJBQXFCLENBQUMsQ0FBQTtRQUVsRSxJQUFJLE9BQU8sRUFBRSxDQUFDO1lBQ1osTUFBTSxDQUFDLEtBQUssQ0FBQyxJQUFJLENBQUM7Z0JBQ2hCLEtBQUssRUFBRSxpQkFBaUI7Z0JBQ3hCLElBQUksRUFBRSxPQUFPLENBQUMsQ0FBQyxDQUFDO2FBQ2pCLENBQUMsQ0FBQTtRQUNKLENBQUM7SUFDSCxDQUFDO0lBRU8sYUFBYSxDQUFDLEtBQWE7UUFDakMsTUFBTSxFQUNKLE1BQU0sRUFDTixPQUFPLEVBQ1IsR0FBRyxJQUFJLENBQUE7UUFDUixJQUFJLE9BQStCLENBQUE7UUFFbkMsU0FBUyxDQUFDO1lBQ1IsT0FBTyxHQUFHLE9BQU8sQ0FBQyxRQUFRLENBQUMsSUFBSSxDQUFDLEtBQUssQ0FBQyxDQUFBO1lBRXRDLElBQUksQ0FBQyxPQUFPLEVBQUUsQ0FBQztnQkFDYixNQUFLO1lBQ1AsQ0FBQztZQUVELE1BQU0sQ0FBQyxRQUFRLENBQUMsSUFBSSxDQUFDLE9BQU8sQ0FBQyxDQUFDLENBQUMsQ0FBQyxDQUFBO1FBQ2xDLENBQUM7SUFDSCxDQUFDO0lBRU8sV0FBVyxDQUFDLEtBQWE7UUFDL0IsTUFBTSxFQUNKLE1BQU0sRUFDTixPQUFPLEVBQ1IsR0FBRyxJQUFJLENBQUE7UUFDUixNQUFNLGNBQWMsR0FBRyxPQUFPLENBQUMsb0JBQW9CLElBQUksRUFBRSxDQUFBO1FBQ3pELE1BQU0sT0FBTyxHQUFHLE9BQU8sQ0FBQyxhQUFhO1lBQ25DLENBQUMsQ0FBQyxLQUFLLENBQUMsS0FBSyxDQUFDLE9BQU8sQ0FBQyxhQUFhLENBQUM7WUFDcEMsQ0FBQyxDQUFDLElBQUksQ0FBQTtRQUVSLElBQUksT0FBTyxFQUFFLENBQUM7WUFDWixNQUFNLENBQUMsTUFBTSxHQUFHLDJCQUEyQixDQUFDLEVBQUUsRUFBRSxPQUFPLEVBQUUsY0FBYyxDQUFDLENBQUE7UUFDMUUsQ0FBQztJQUNILENBQUM7SUFFTyxhQUFhO1FBQ25CLE1BQU0sRUFBRSxNQUFNLEVBQUUsR0FBRyxJQUFJLENBQUE7UUFFdkIsTUFBTSxDQUFDLElBQUksS0FBSyxZQUFZLENBQUMsTUFBTSxDQUFDLElBQUksQ0FBQyxDQUFBO1FBQ3pDLE1BQU0sQ0FBQyxNQUFNLEtBQUssWUFBWSxDQUFDLE1BQU0sQ0FBQyxNQUFNLENBQUMsQ0FBQTtRQUU3QyxNQUFNLENBQUMsS0FBSyxDQUFDLE9BQU8sQ0FBQyxDQUFDLElBQUksRUFBRSxFQUFFO1lBQzVCLElBQUksQ0FBQyxJQUFJLEdBQUcsWUFBWSxDQUFDLElBQUksQ0FBQyxJQUFJLENBQUMsQ0FBQTtRQUNyQyxDQUFDLENBQUMsQ0FBQTtRQUVGLE1BQU0sYUFBYSxHQUFHLElBQUksR0FBRyxFQUFVLENBQUE7UUFFdkMsTUFBTSxDQUFDLFVBQVUsR0FBRyxNQUFNLENBQUMsVUFBVSxDQUFDLE1BQU0sQ0FBQyxDQUFDLFNBQVMsRUFBRSxFQUFFO1lBQ3pELE1BQU0sR0FBRyxHQUFHLEdBQUcsU0FBUyxDQUFDLE1BQU0sSUFBSSxTQUFTLENBQUMsR0FBRyxFQUFFLENBQUMsaUJBQWlCLEVBQUUsQ0FBQTtZQUN0RSxNQUFNLEVBQUUsR0FBRyxDQUFDLGFBQWEsQ0FBQyxHQUFHLENBQUMsR0FBRyxDQUFDLENBQUE7WUFFbEMsSUFBSSxFQUFFLEVBQUUsQ0FBQztnQkFDUCxhQUFhLENBQUMsR0FBRyxDQUFDLEdBQUcsQ0FBQyxDQUFBO1lBQ3hCLENBQUM7WUFFRCxPQUFPLEVBQUUsQ0FBQTtRQUNYLENBQUMsQ0FBQyxDQUFBO0lBQ0osQ0FBQztJQUVEOzs7O09BSUc7SUFDSCxLQUFLLENBQUMsS0FBYTtRQUNqQixJQUFJLENBQUMsS0FBSyxDQUFDLElBQUksRUFBRSxFQUFFLENBQUM7WUFDbEIsTUFBTSxJQUFJLFNBQVMsQ0FBQyx1QkFBdUIsQ0FBQyxDQUFBO1FBQzlDLENBQUM7UUFFRCxNQUFNLEVBQUUsV0FBVyxFQUFFLEdBQUcsSUFBSSxDQUFDLE9BQU8sQ0FBQTtRQUNwQyxNQUFNLGFBQWEsR0FBRyxnQkFBZ0IsQ0FBQyxXQUFXLENBQUMsQ0FBQTtRQUNuRCxNQUFNLFFBQVEsR0FBRyxZQUFZLENBQUMsS0FBSyxDQUFDLENBQUMsS0FBSyxDQUFDLE9BQU8sQ0FBQyxDQUFBO1FBQ25ELE1BQU0sS0FBSyxHQUFHLFdBQVc7WUFDdkIsQ0FBQyxDQUFDLGlCQUFpQixDQUFDLFFBQVEsRUFBRSxXQUFXLENBQUMsQ0FBQyxNQUFNLENBQUMsSUFBSSxDQUFDLEVBQUUsQ0FBQyxhQUFhLENBQUMsSUFBSSxDQUFDLElBQUksU0FBUyxDQUFDLElBQUksQ0FBQyxDQUFDO1lBQ2pHLENBQUMsQ0FBQyxRQUFRLENBQUMsTUFBTSxDQUFDLElBQUksQ0FBQyxFQUFFLENBQUMsU0FBUyxDQUFDLElBQUksQ0FBQyxDQUFDLENBQUE7UUFDNUMsTUFBTSxNQUFNLEdBQUcsa0JBQWtCLEVBQUUsQ0FBQTtRQUVuQyxJQUFJLENBQUMsS0FBSyxHQUFHLEtBQUssQ0FBQTtRQUNsQixJQUFJLENBQUMsU0FBUyxHQUFHLENBQUMsQ0FBQTtRQUNsQixJQUFJLENBQUMsTUFBTSxHQUFHLE1BQU0sQ0FBQTtRQUVwQixNQUFNLGFBQWEsR0FBRyxJQUFJLENBQUMsVUFBVSxFQUFFLENBQUE7UUFFdkMsSUFBSSxDQUFDLFdBQVcsQ0FBQyxhQUFhLENBQUMsQ0FBQTtRQUUvQixJQUFJLE1BQU0sQ0FBQyxNQUFNLEVBQUUsQ0FBQztZQUNsQixNQUFNLENBQUMsVUFBVSxHQUFHLElBQUksQ0FBQyxlQUFlLENBQUMsTUFBTSxDQUFDLE1BQU0sQ0FBQyxDQUFBO1FBQ3pELENBQUM7UUFFRCxJQUFJLE1BQU0sR0FBRyxJQUFJLENBQUE7UUFFakIsT0FBTyxJQUFJLENBQUMsZUFBZSxFQUFFLEVBQUUsQ0FBQztZQUM5QixJQUFJLENBQUMsU0FBUyxFQUFFLENBQUE7WUFFaEIsSUFBSSxJQUFJLENBQUMsVUFBVSxFQUFFLEVBQUUsQ0FBQztnQkFDdEIsTUFBTSxHQUFHLEtBQUssQ0FBQTtnQkFDZCxrQ0FBa0M7Z0JBQ2xDLFNBQVE7WUFDVixDQUFDO1lBRUQsSUFBSSxDQUFDLElBQUksQ0FBQyxrQkFBa0IsQ0FBQyxNQUFNLENBQUMsRUFBRSxDQUFDO2dCQUNyQyxNQUFNLEdBQUcsS0FBSyxDQUFBO1lBQ2hCLENBQUM7UUFDSCxDQUFDO1FBRUQsSUFBSSxDQUFDLG1CQUFtQixFQUFFLENBQUE7UUFDMUIsSUFBSSxDQUFDLGFBQWEsQ0FBQyxLQUFLLENBQUMsQ0FBQTtRQUN6QixJQUFJLENBQUMsV0FBVyxDQUFDLEtBQUssQ0FBQyxDQUFBO1FBQ3ZCLElBQUksQ0FBQyxhQUFhLEVBQUUsQ0FBQTtRQUVwQixPQUFPLE1BQU0sQ0FBQTtJQUNmLENBQUM7Q0FDRiJ9
;// CONCATENATED MODULE: external "stream"
var external_stream_namespaceObject = require("stream");
;// CONCATENATED MODULE: ./node_modules/conventional-commits-parser/dist/stream.js


/**
 * Create async generator function to parse async iterable of raw commits.
 * @param options - CommitParser options.
 * @returns Async generator function to parse async iterable of raw commits.
 */
function parseCommits(options = {}) {
    const warnOption = options.warn;
    const warn = warnOption === true
        ? (err) => {
            throw err;
        }
        : warnOption
            ? (err) => warnOption(err.toString())
            : () => { };
    return async function* parse(rawCommits) {
        const parser = new CommitParser(options);
        let rawCommit;
        for await (rawCommit of rawCommits) {
            try {
                yield parser.parse(rawCommit.toString());
            }
            catch (err) {
                warn(err);
            }
        }
    };
}
/**
 * Create stream to parse commits.
 * @param options - CommitParser options.
 * @returns Stream of parsed commits.
 */
function parseCommitsStream(options = {}) {
    return Transform.from(parseCommits(options));
}
//# sourceMappingURL=data:application/json;base64,eyJ2ZXJzaW9uIjozLCJmaWxlIjoic3RyZWFtLmpzIiwic291cmNlUm9vdCI6IiIsInNvdXJjZXMiOlsiLi4vc3JjL3N0cmVhbS50cyJdLCJuYW1lcyI6W10sIm1hcHBpbmdzIjoiQUFBQSxPQUFPLEVBQUUsU0FBUyxFQUFFLE1BQU0sUUFBUSxDQUFBO0FBRWxDLE9BQU8sRUFBRSxZQUFZLEVBQUUsTUFBTSxtQkFBbUIsQ0FBQTtBQUVoRDs7OztHQUlHO0FBQ0gsTUFBTSxVQUFVLFlBQVksQ0FDMUIsT0FBTyxHQUF3QixFQUFFO0lBRWpDLE1BQU0sVUFBVSxHQUFHLE9BQU8sQ0FBQyxJQUFJLENBQUE7SUFDL0IsTUFBTSxJQUFJLEdBQUcsVUFBVSxLQUFLLElBQUk7UUFDOUIsQ0FBQyxDQUFDLENBQUMsR0FBVSxFQUFFLEVBQUU7WUFDZixNQUFNLEdBQUcsQ0FBQTtRQUNYLENBQUM7UUFDRCxDQUFDLENBQUMsVUFBVTtZQUNWLENBQUMsQ0FBQyxDQUFDLEdBQVUsRUFBRSxFQUFFLENBQUMsVUFBVSxDQUFDLEdBQUcsQ0FBQyxRQUFRLEVBQUUsQ0FBQztZQUM1QyxDQUFDLENBQUMsR0FBRyxFQUFFLEdBQWMsQ0FBQyxDQUFBO0lBRTFCLE9BQU8sS0FBSyxTQUFTLENBQUMsQ0FBQyxLQUFLLENBQzFCLFVBQXNFO1FBRXRFLE1BQU0sTUFBTSxHQUFHLElBQUksWUFBWSxDQUFDLE9BQU8sQ0FBQyxDQUFBO1FBQ3hDLElBQUksU0FBMEIsQ0FBQTtRQUU5QixJQUFJLEtBQUssRUFBRSxTQUFTLElBQUksVUFBVSxFQUFFLENBQUM7WUFDbkMsSUFBSSxDQUFDO2dCQUNILE1BQU0sTUFBTSxDQUFDLEtBQUssQ0FBQyxTQUFTLENBQUMsUUFBUSxFQUFFLENBQUMsQ0FBQTtZQUMxQyxDQUFDO1lBQUMsT0FBTyxHQUFHLEVBQUUsQ0FBQztnQkFDYixJQUFJLENBQUMsR0FBWSxDQUFDLENBQUE7WUFDcEIsQ0FBQztRQUNILENBQUM7SUFDSCxDQUFDLENBQUE7QUFDSCxDQUFDO0FBRUQ7Ozs7R0FJRztBQUNILE1BQU0sVUFBVSxrQkFBa0IsQ0FBQyxPQUFPLEdBQXdCLEVBQUU7SUFDbEUsT0FBTyxTQUFTLENBQUMsSUFBSSxDQUFDLFlBQVksQ0FBQyxPQUFPLENBQUMsQ0FBQyxDQUFBO0FBQzlDLENBQUMifQ==
;// CONCATENATED MODULE: ./node_modules/conventional-commits-parser/dist/index.js


//# sourceMappingURL=data:application/json;base64,eyJ2ZXJzaW9uIjozLCJmaWxlIjoiaW5kZXguanMiLCJzb3VyY2VSb290IjoiIiwic291cmNlcyI6WyIuLi9zcmMvaW5kZXgudHMiXSwibmFtZXMiOltdLCJtYXBwaW5ncyI6IkFBQ0EsY0FBYyxtQkFBbUIsQ0FBQTtBQUNqQyxjQUFjLGFBQWEsQ0FBQSJ9

/***/ })

/******/ 	});
/************************************************************************/
/******/ 	// The module cache
/******/ 	var __webpack_module_cache__ = {};
/******/ 	
/******/ 	// The require function
/******/ 	function __nccwpck_require__(moduleId) {
/******/ 		// Check if module is in cache
/******/ 		var cachedModule = __webpack_module_cache__[moduleId];
/******/ 		if (cachedModule !== undefined) {
/******/ 			return cachedModule.exports;
/******/ 		}
/******/ 		// Create a new module (and put it into the cache)
/******/ 		var module = __webpack_module_cache__[moduleId] = {
/******/ 			// no module.id needed
/******/ 			// no module.loaded needed
/******/ 			exports: {}
/******/ 		};
/******/ 	
/******/ 		// Execute the module function
/******/ 		var threw = true;
/******/ 		try {
/******/ 			__webpack_modules__[moduleId].call(module.exports, module, module.exports, __nccwpck_require__);
/******/ 			threw = false;
/******/ 		} finally {
/******/ 			if(threw) delete __webpack_module_cache__[moduleId];
/******/ 		}
/******/ 	
/******/ 		// Return the exports of the module
/******/ 		return module.exports;
/******/ 	}
/******/ 	
/******/ 	// expose the modules object (__webpack_modules__)
/******/ 	__nccwpck_require__.m = __webpack_modules__;
/******/ 	
/************************************************************************/
/******/ 	/* webpack/runtime/asset-relocator-loader */
/******/ 	if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = __dirname + "/";
/******/ 	
/******/ 	/* webpack/runtime/compat get default export */
/******/ 	!function() {
/******/ 		// getDefaultExport function for compatibility with non-harmony modules
/******/ 		__nccwpck_require__.n = function(module) {
/******/ 			var getter = module && module.__esModule ?
/******/ 				function() { return module['default']; } :
/******/ 				function() { return module; };
/******/ 			__nccwpck_require__.d(getter, { a: getter });
/******/ 			return getter;
/******/ 		};
/******/ 	}();
/******/ 	
/******/ 	/* webpack/runtime/create fake namespace object */
/******/ 	!function() {
/******/ 		var getProto = Object.getPrototypeOf ? function(obj) { return Object.getPrototypeOf(obj); } : function(obj) { return obj.__proto__; };
/******/ 		var leafPrototypes;
/******/ 		// create a fake namespace object
/******/ 		// mode & 1: value is a module id, require it
/******/ 		// mode & 2: merge all properties of value into the ns
/******/ 		// mode & 4: return value when already ns object
/******/ 		// mode & 16: return value when it's Promise-like
/******/ 		// mode & 8|1: behave like require
/******/ 		__nccwpck_require__.t = function(value, mode) {
/******/ 			if(mode & 1) value = this(value);
/******/ 			if(mode & 8) return value;
/******/ 			if(typeof value === 'object' && value) {
/******/ 				if((mode & 4) && value.__esModule) return value;
/******/ 				if((mode & 16) && typeof value.then === 'function') return value;
/******/ 			}
/******/ 			var ns = Object.create(null);
/******/ 			__nccwpck_require__.r(ns);
/******/ 			var def = {};
/******/ 			leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 			for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 				Object.getOwnPropertyNames(current).forEach(function(key) { def[key] = function() { return value[key]; }; });
/******/ 			}
/******/ 			def['default'] = function() { return value; };
/******/ 			__nccwpck_require__.d(ns, def);
/******/ 			return ns;
/******/ 		};
/******/ 	}();
/******/ 	
/******/ 	/* webpack/runtime/define property getters */
/******/ 	!function() {
/******/ 		// define getter functions for harmony exports
/******/ 		__nccwpck_require__.d = function(exports, definition) {
/******/ 			for(var key in definition) {
/******/ 				if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 					Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 				}
/******/ 			}
/******/ 		};
/******/ 	}();
/******/ 	
/******/ 	/* webpack/runtime/ensure chunk */
/******/ 	!function() {
/******/ 		__nccwpck_require__.f = {};
/******/ 		// This file contains only the entry chunk.
/******/ 		// The chunk loading function for additional chunks
/******/ 		__nccwpck_require__.e = function(chunkId) {
/******/ 			return Promise.all(Object.keys(__nccwpck_require__.f).reduce(function(promises, key) {
/******/ 				__nccwpck_require__.f[key](chunkId, promises);
/******/ 				return promises;
/******/ 			}, []));
/******/ 		};
/******/ 	}();
/******/ 	
/******/ 	/* webpack/runtime/get javascript chunk filename */
/******/ 	!function() {
/******/ 		// This function allow to reference async chunks
/******/ 		__nccwpck_require__.u = function(chunkId) {
/******/ 			// return url for filenames based on template
/******/ 			return "" + chunkId + ".index.js";
/******/ 		};
/******/ 	}();
/******/ 	
/******/ 	/* webpack/runtime/hasOwnProperty shorthand */
/******/ 	!function() {
/******/ 		__nccwpck_require__.o = function(obj, prop) { return Object.prototype.hasOwnProperty.call(obj, prop); }
/******/ 	}();
/******/ 	
/******/ 	/* webpack/runtime/make namespace object */
/******/ 	!function() {
/******/ 		// define __esModule on exports
/******/ 		__nccwpck_require__.r = function(exports) {
/******/ 			if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 				Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 			}
/******/ 			Object.defineProperty(exports, '__esModule', { value: true });
/******/ 		};
/******/ 	}();
/******/ 	
/******/ 	/* webpack/runtime/require chunk loading */
/******/ 	!function() {
/******/ 		// no baseURI
/******/ 		
/******/ 		// object to store loaded chunks
/******/ 		// "1" means "loaded", otherwise not loaded yet
/******/ 		var installedChunks = {
/******/ 			792: 1
/******/ 		};
/******/ 		
/******/ 		// no on chunks loaded
/******/ 		
/******/ 		var installChunk = function(chunk) {
/******/ 			var moreModules = chunk.modules, chunkIds = chunk.ids, runtime = chunk.runtime;
/******/ 			for(var moduleId in moreModules) {
/******/ 				if(__nccwpck_require__.o(moreModules, moduleId)) {
/******/ 					__nccwpck_require__.m[moduleId] = moreModules[moduleId];
/******/ 				}
/******/ 			}
/******/ 			if(runtime) runtime(__nccwpck_require__);
/******/ 			for(var i = 0; i < chunkIds.length; i++)
/******/ 				installedChunks[chunkIds[i]] = 1;
/******/ 		
/******/ 		};
/******/ 		
/******/ 		// require() chunk loading for javascript
/******/ 		__nccwpck_require__.f.require = function(chunkId, promises) {
/******/ 			// "1" is the signal for "already loaded"
/******/ 			if(!installedChunks[chunkId]) {
/******/ 				if(true) { // all chunks have JS
/******/ 					installChunk(require("./" + __nccwpck_require__.u(chunkId)));
/******/ 				} else installedChunks[chunkId] = 1;
/******/ 			}
/******/ 		};
/******/ 		
/******/ 		// no external install chunk
/******/ 		
/******/ 		// no HMR
/******/ 		
/******/ 		// no HMR manifest
/******/ 	}();
/******/ 	
/************************************************************************/
var __webpack_exports__ = {};

// EXTERNAL MODULE: ./src/util/limits.ts
var limits = __nccwpck_require__(6566);
// EXTERNAL MODULE: ./src/util/v8.ts
var v8 = __nccwpck_require__(5924);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __nccwpck_require__(17);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __nccwpck_require__(9997);
// EXTERNAL MODULE: ./src/render/mask.ts
var action_mask = __nccwpck_require__(5494);
// EXTERNAL MODULE: ./src/engine/report.ts
var report = __nccwpck_require__(594);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __nccwpck_require__(7656);
// EXTERNAL MODULE: ./src/rules/on-message.ts + 15 modules
var on_message = __nccwpck_require__(4174);
;// CONCATENATED MODULE: ./src/render/wording.ts




const LEVEL_ORDER = { error: 0, warning: 1, notice: 2 };
const MOST_HASHES = 20;
function waiverLines({ commits, title }) {
    const labels = new Set([...commits, title].map(each => each?.waivedBy).filter(label => label !== undefined));
    return [...labels].map(label => {
        const count = commits.filter(({ waivedBy }) => waivedBy === label).length;
        const waived = [title?.waivedBy === label ? 'the title' : '', count > 0 ? (0,util_text/* plural */.LS)(count, 'commit') : ''];
        return `The label ${(0,util_text/* quote */.hD)(label)} waives the rules on messages for ${(0,util_text/* listing */.RR)(waived.filter(Boolean))}.`;
    });
}
function helpLines({ helpUrl }) {
    return helpUrl === undefined ? [] : [`Help: ${helpUrl}`];
}
function bySeverity(a, b) {
    return LEVEL_ORDER[a.level] - LEVEL_ORDER[b.level];
}
function failsReport({ level }, { valid, counts }, policy) {
    return !valid && (0,report/* fails */.c6)({ level }, { failOnWarnings: policy.failOnWarnings === true || counts.errors === 0 });
}
function failingCommits(report, policy) {
    return report.commits.filter(({ findings }) => findings.some(finding => failsReport(finding, report, policy)));
}
function findingsBySubject({ findings }) {
    return [...(0,values/* groupBy */.$z)(findings, ({ about }) => about)];
}
function afterHash(hash, text) {
    return hash === null ? text : `${shortHash(hash)} ${text}`;
}
function countsPhrase({ counts }) {
    const counted = [
        [counts.errors, 'error'],
        [counts.warnings, 'warning'],
        [counts.notices, 'notice'],
    ];
    return (0,util_text/* listing */.RR)(counted.filter(([count]) => count > 0).map(([count, noun]) => (0,util_text/* plural */.LS)(count, noun)));
}
function verdict(report, policy) {
    const { valid, commits, counts, title, findings } = report;
    if (commits.length === 1 && commits[0]?.hash === null)
        return valid ? 'The message passes' : 'The message needs changes';
    const all = (0,util_text/* plural */.LS)(counts.commits, 'commit');
    if (valid) {
        if (title)
            return commits.every(({ skipped }) => skipped) ? 'The title passes' : `The title and ${all} pass`;
        return counts.commits === 0 ? 'No commits to check' : `${all} ${counts.commits === 1 ? 'passes' : 'pass'}`;
    }
    const failing = failingCommits(report, policy).length;
    const others = new Set(findings
        .filter(finding => failsReport(finding, report, policy))
        .map(({ about }) => `the ${about ?? 'run'}`));
    const subjects = (0,util_text/* listing */.RR)([
        ...others,
        ...(failing > 0 ? [failing === counts.commits ? all : `${failing} of ${all}`] : []),
    ]);
    return `${(0,util_text/* capitalise */.sK)(subjects)} ${others.size + failing === 1 ? 'needs' : 'need'} changes`;
}
function placeOf({ file, line }) {
    return file === undefined ? '' : (0,util_text/* quote */.hD)(line === undefined ? file : `${file}:${line}`, 200);
}
const placedMessage = (finding) => `${placeOf(finding)} ${finding.message}`.trim();
function repairCommand({ commits, range }, published) {
    const findings = commits.flatMap(commit => (commit.hash === null ? [] : commit.findings));
    const ruleOf = ({ rule }) => on_message/* messageRules */.V.find(({ name }) => name === rule);
    const isAboutType = (rule) => rule?.lacks === 'type' || rule?.part === 'type';
    const repairable = findings.filter(finding => ruleOf(finding)?.repairable ??
        (finding.fix !== undefined && (!finding.unsafe || isAboutType(ruleOf(finding)))));
    if (!range?.from || range.landed || repairable.length === 0)
        return undefined;
    return `gitwise fix --from ${(0,util_text/* shortHash */.BC)(range.from)}${repairable.some(({ unsafe }) => unsafe) ? ' --unsafe' : ''}${published ? ' --published' : ''}`;
}
function ignoreCommitsLine(report, policy) {
    const hashes = report.range?.landed ? failingCommits(report, policy).flatMap(({ hash }) => hash ?? []) : [];
    if (hashes.length > MOST_HASHES)
        return `ignore: { before: "${hashes.at(-1) ?? ''}" }`;
    return hashes.length === 0
        ? undefined
        : `ignore: { commits: [${hashes.map(hash => `"${hash.slice(0, 10)}"`).join(', ')}] }`;
}
function reasonLine({ effect, hash, header, note }) {
    if (effect === 'linked' || effect === 'api')
        return note;
    return `${hash === null ? 'The title' : (0,util_text/* shortHash */.BC)(hash)} ${(0,util_text/* quote */.hD)(header, 72)} ${note}.`;
}
function releasePhrase({ tag, bump, current, currentTag, blockedBy, counts, notDue, path, }) {
    if (notDue?.code === 'packages-only')
        return 'the repository has none of its own, only its packages do';
    if (tag !== null)
        return `${(0,util_text/* quote */.hD)(tag)}, ${current === null ? 'the first release' : `a ${bump} release after ${(0,util_text/* quote */.hD)(currentTag ?? current)}`}`;
    if (blockedBy !== null)
        return `${(0,util_text/* quote */.hD)(blockedBy)} already has everything that bumps`;
    if (counts.unreleased === 0) {
        const none = path ? `no commit changes ${(0,util_text/* quote */.hD)(path)}` : 'there are no commits';
        return `${none} ${currentTag === null ? 'yet' : `after ${(0,util_text/* quote */.hD)(currentTag)}`}`;
    }
    return `nothing ${currentTag === null ? 'so far' : `after ${(0,util_text/* quote */.hD)(currentTag)}`} calls for one`;
}
function releasingPackages({ packages }) {
    return packages.filter(({ tag }) => tag !== null);
}
function releaseExplanation(release, preset) {
    const { currentTag, counts, reasons, because, tag, notDue } = release;
    if (notDue?.code === 'packages-only')
        return [notDue.message];
    const parts = ['major', 'minor', 'patch']
        .filter(bump => counts[bump] > 0)
        .map(bump => `${counts[bump]} ${bump}`);
    if (counts.none > 0)
        parts.push(`${counts.none} without effect`);
    if (counts.cancelled > 0)
        parts.push(`${counts.cancelled} cancelled by reverts`);
    const since = currentTag === null
        ? 'No version tag is reachable, so all history counts'
        : `The highest version tag in this history is ${(0,util_text/* quote */.hD)(currentTag)}`;
    const shown = reasons.filter(({ effect }) => effect === 'decided');
    const more = because.length - shown.length;
    return [
        `${since}.`,
        `${(0,util_text/* plural */.LS)(counts.unreleased, 'commit is', 'commits are')} unreleased${parts.length > 0 ? `: ${(0,util_text/* listing */.RR)(parts)}` : ''}.`,
        ...shown.map(reasonLine),
        ...(more > 0 ? [`${(0,util_text/* plural */.LS)(more, 'more commit has', 'more commits have')} the same bump.`] : []),
        ...reasons.filter(({ effect }) => effect !== 'decided').map(reasonLine),
        ...presetNotes(preset),
        ...(tag !== null && notDue?.tag === null ? [notDue.message] : []),
    ];
}
function presetNotes(preset) {
    const marks = preset === 'plain' ? 'footers' : preset === 'area' ? '`!` and footers' : null;
    return preset && marks
        ? [`Under the ${(0,util_text/* quote */.hD)(preset)} preset only ${marks} release: \`BREAKING CHANGE:\` and \`Release-As:\`.`]
        : [];
}
function additionPhrase({ range, release }) {
    if (!range || range.pullRequest === null || range.landed)
        return undefined;
    if (!release?.next)
        return range.waiting === null
            ? undefined
            : `${range.waiting} was waiting, and this pull request takes that back.`;
    if (range.waiting === null)
        return 'Nothing else is waiting for a release.';
    if (range.waiting !== release.next)
        return `${range.waiting} was already waiting, and this pull request makes it ${release.next}.`;
    return `${range.waiting} was already waiting. This pull request adds ${range.bump === 'none' ? 'nothing that bumps' : `a ${range.bump} change to it`}.`;
}

// EXTERNAL MODULE: ./src/rules/on-repository.ts + 29 modules
var on_repository = __nccwpck_require__(9243);
// EXTERNAL MODULE: ./src/rules/rule.ts
var rule = __nccwpck_require__(281);
;// CONCATENATED MODULE: ./src/render/ci/annotations.ts







const PER_LEVEL = 10;
const MESSAGE_UNITS = 2500;
const FIX_UNITS = 1000;
const LEVELS = ['error', 'warning', 'notice'];
const URGENT = new Set([...on_message/* messageRules */.V, ...(0,rule/* rulesIn */.BZ)(on_repository.ON_REPOSITORY)].filter(({ urgent }) => urgent).map(({ name }) => name));
const cut = (text, units) => text.length <= units ? text : `${(0,action_mask/* mask */.dK)(text).slice(0, units - 1)}…`;
function locate({ commits, findings, title }) {
    const about = ({ about = 'release' }) => about === 'title' && title ? `Title ${(0,util_text/* quote */.hD)(title.header)}` : (0,util_text/* capitalise */.sK)(about);
    return [
        ...findings.map(finding => ({ finding, subject: () => about(finding) })),
        ...commits.flatMap(({ hash, header, findings }) => findings.map(finding => ({ finding, subject: () => `${(0,util_text/* shortHash */.BC)(hash ?? '')} ${(0,util_text/* quote */.hD)(header)}` }))),
    ];
}
function byImportance(located) {
    const groups = (0,values/* groupBy */.$z)(located, ({ finding }) => `${finding.level} ${finding.rule}`);
    return [...groups.values()]
        .flatMap(group => group.map((each, nth) => ({
        each,
        nth,
        level: LEVELS.indexOf(each.finding.level),
        isRepeat: Number(nth > 0),
        canWait: Number(!URGENT.has(each.finding.rule)),
    })))
        .sort((a, b) => a.level - b.level || a.isRepeat - b.isRepeat || a.canWait - b.canWait || a.nth - b.nth)
        .map(({ each }) => each);
}
function annotationsOf(report, config, own) {
    const located = byImportance(locate(report));
    const shownAs = ({ finding: { level } }) => level === 'error' && config.mode !== 'strict' ? 'warning' : level;
    const shown = LEVELS.flatMap(level => {
        const room = PER_LEVEL - own.filter(annotation => annotation.level === level).length;
        return located.filter(each => shownAs(each) === level).slice(0, room);
    });
    const annotations = shown.map((each) => {
        const { rule, message, fix, unsafe, file, line } = each.finding;
        const cure = fix === undefined ? [] : [`${unsafe ? 'Perhaps' : 'Fix'}: ${cut(fix, FIX_UNITS)}`];
        const lines = [
            `${each.subject()}: ${cut(message, MESSAGE_UNITS)} [${rule}]`,
            ...cure,
            ...helpLines(report),
        ];
        return { level: shownAs(each), title: `gitwise: ${rule}`, lines, file, line };
    });
    return { annotations: [...annotations, ...own], omitted: located.length - shown.length };
}

;// CONCATENATED MODULE: ./src/render/ci/log.ts





function inert(text) {
    return (0,util_text/* printable */.g$)((0,action_mask/* mask */.dK)(text)).replaceAll('##[', '## [');
}
function logLine(text) {
    return `gitwise: ${inert(text)}`;
}
const aboutRun = (level, lines) => ({
    level,
    title: 'gitwise',
    lines,
});
function errorAnnotation(error) {
    const message = error instanceof errors/* GitwiseError */.x7
        ? error.message
        : `gitwise stopped unexpectedly: ${(0,util_text/* quote */.hD)((0,errors/* messageOf */.bD)(error), 300)}. Run the job again with debug logging, and report it if it recurs.`;
    return aboutRun('error', (0,action_mask/* mask */.dK)(message).split('\n'));
}
function failureAnnotation(report, config) {
    const ignore = ignoreCommitsLine(report, config);
    const cure = ignore
        ? ['These commits can no longer be reworded. To let the release go on, add this to .gitwise.yml:', ignore]
        : [];
    return aboutRun('error', [`${verdict(report, config)}: ${countsPhrase(report)}.`, ...cure]);
}
function releaseLine(release) {
    const lead = release.due ? 'Ready to release' : release.tag === null ? 'No release' : 'Next version';
    return `${lead}: ${releasePhrase(release)}.`;
}
function renderLog(report, config, warnings) {
    const strict = config.mode === 'strict';
    const own = warnings.map(warning => aboutRun('warning', [warning]));
    if (strict && !report.valid)
        own.push(failureAnnotation(report, config));
    const { annotations, omitted } = annotationsOf(report, config, own);
    const passing = report.valid || strict ? '' : ' The step is not strict, so it passes.';
    const lines = [
        ...(omitted > 0
            ? [`${(0,util_text/* plural */.LS)(omitted, 'more finding is', 'more findings are')} in the file that \`report-file\` names.`]
            : []),
        ...report.gaps,
        ...waiverLines(report),
        ...helpLines(report),
        config.mode === 'disabled' ? 'Checks are switched off.' : `${verdict(report, config)}.${passing}`,
        ...[report.release, ...releasingPackages(report.release)].map(releaseLine),
    ];
    return { annotations, lines };
}

// EXTERNAL MODULE: ./src/release/notes.ts
var release_notes = __nccwpck_require__(3504);
// EXTERNAL MODULE: ./src/util/remote.ts
var remote = __nccwpck_require__(6696);
;// CONCATENATED MODULE: ./src/render/advice.ts


const PLAIN_WORD = /^(?!(?:y|n|yes|no|on|off|true|false|null|e-?\d+)$)[a-z][\w/-]*$/i;
function yamlLines(value, margin) {
    return Object.entries(value).flatMap(([key, item]) => {
        const lead = `${margin}${Array.isArray(value) ? '-' : `${key}:`}`;
        if (typeof item === 'string')
            return `${lead} ${PLAIN_WORD.test(item) ? item : JSON.stringify((0,util_text/* printable */.g$)(item))}`;
        const inner = typeof item === 'object' && item !== null ? yamlLines(item, `${margin}  `) : [];
        if (inner.length === 0)
            return `${lead} ${JSON.stringify(item)}`;
        return Array.isArray(value)
            ? [`${lead} ${inner[0]?.trimStart() ?? ''}`, ...inner.slice(1)]
            : [lead, ...inner];
    });
}
function renderAdviceYaml(advice) {
    return `${yamlLines((0,action_mask/* maskData */.l)(advice), '').join('\n')}\n`;
}

// EXTERNAL MODULE: ./src/render/notes.ts
var render_notes = __nccwpck_require__(4809);
// EXTERNAL MODULE: ./src/message/parse.ts
var parse = __nccwpck_require__(5900);
// EXTERNAL MODULE: ./src/message/pull-number.ts
var pull_number = __nccwpck_require__(2676);
// EXTERNAL MODULE: ./src/release/bump.ts
var release_bump = __nccwpck_require__(7097);
// EXTERNAL MODULE: ./src/release/changes.ts
var release_changes = __nccwpck_require__(316);
// EXTERNAL MODULE: ./src/render/changes.ts + 1 modules
var render_changes = __nccwpck_require__(6226);
// EXTERNAL MODULE: ./src/render/markup.ts
var markup = __nccwpck_require__(5130);
;// CONCATENATED MODULE: ./src/render/template.ts
const SECTIONS = [
    ['summary', 'Summary', /\b(?:summary|description|overview|motivation|context|why|purpose|about)\b/i],
    ['changes', 'Changes', /^(?!.*\b(?:breaking|type|kind|why)\b).*\b(?:changes|what)\b/i],
    ['breaking', 'Breaking changes', /\b(?:breaking|migration)\b/i],
    ['version', 'Version', /\b(?:version|release|semver)\b/i],
    ['tests', 'Test plan', /\b(?:test|verif|qa\b)/i],
];
const HEADING = /^(?:#{1,6} \S|\*\*[^*]{1,100}\*\*:?\s*$)/;
function fillTemplate(template, sections) {
    const unplaced = SECTIONS.filter(([key]) => sections[key] !== '');
    let isInComment = false;
    const lines = template
        .replaceAll('\r\n', '\n')
        .split('\n')
        .flatMap(line => {
        const at = !isInComment && line.length < 200 && HEADING.test(line)
            ? unplaced.findIndex(([, , fits]) => fits.test(line))
            : -1;
        if (line.includes('<!--') || line.includes('-->'))
            isInComment = line.lastIndexOf('<!--') > line.lastIndexOf('-->');
        const [section] = at < 0 || isInComment ? [] : unplaced.splice(at, 1);
        return section ? [line, '', sections[section[0]]] : [line];
    });
    const added = unplaced.map(([key, heading]) => `## ${heading}\n\n${sections[key]}`);
    const filled = lines.join('\n').trim();
    return `${(unplaced[0]?.[0] === 'summary' ? [...added, filled] : [filled, ...added]).filter(Boolean).join('\n\n')}\n`;
}

;// CONCATENATED MODULE: ./src/render/pull-request.ts











const LONGEST_TITLE = 69;
const DANGLING_WORD = /^(?:a|an|the|and|or|of|to|in|on|for|with|when|that|is|from)$|,$/;
const TYPE_HEADINGS = new Map(Object.entries({
    feat: 'Features',
    fix: 'Fixes',
    security: 'Security',
    perf: 'Performance',
    refactor: 'Refactoring',
    revert: 'Reverts',
    docs: 'Documentation',
    test: 'Tests',
    build: 'Build',
    ci: 'CI',
}));
const OTHER = 'Other';
const HEADINGS = [...TYPE_HEADINGS.values(), OTHER];
const headingOf = ({ message, isRevert }) => TYPE_HEADINGS.get(isRevert ? 'revert' : (message.type ?? '')) ?? OTHER;
function titleOf(lead, changes, { grammar }) {
    const { type, subject } = lead.message;
    const peers = changes.filter(({ message }) => message.type === type);
    const scope = peers.every(({ message }) => message.scope === lead.message.scope) ? lead.message.scope : null;
    const words = (0,util_text/* shorten */.ml)((0,pull_number/* withoutPullNumber */.tg)(subject), 200).split(' ');
    const header = (withScope) => (0,parse/* formatHeader */.RX)({
        ...lead.message,
        scope: type === null ? lead.message.scope : withScope ? scope : null,
        marked: lead.message.breaking,
        subject: words.join(' '),
    }, grammar);
    if ((0,util_text/* visibleLength */.te)(header(true)) <= LONGEST_TITLE)
        return header(true);
    const isCut = (0,util_text/* visibleLength */.te)(header(false)) > LONGEST_TITLE;
    while (words.length > 1 &&
        ((0,util_text/* visibleLength */.te)(header(false)) > LONGEST_TITLE || (isCut && DANGLING_WORD.test(words.at(-1) ?? ''))))
        words.pop();
    return (0,util_text/* shorten */.ml)(header(false), LONGEST_TITLE);
}
function testPlan({ files }) {
    const present = (0,values/* groupBy */.$z)(files.filter(({ status }) => status !== 'deleted'), ({ kind }) => kind);
    const named = (some = []) => (0,util_text/* listing */.RR)(some.map(({ path }) => (0,util_text/* quote */.hD)(path)), { most: 3 });
    const [tests, source, docs, ci, settings] = ['test', 'source', 'docs', 'ci', 'config'].map(kind => named(present.get(kind)));
    const build = named([...(present.get('build') ?? []), ...(present.get('lockfile') ?? [])]);
    return [
        tests && `Run ${tests}`,
        source && `Try the change in ${source}${tests ? '' : ', which no test in this branch covers'}`,
        build && `Install and build from a clean checkout, since ${build} changed`,
        ci && `Watch a run of ${ci}`,
        settings && `Check the settings in ${settings}`,
        docs && `Read ${docs} as rendered`,
    ].flatMap(item => (item ? [`- [ ] ${item}`] : []));
}
function versionEffect({ range, release }) {
    if (!range || !release || range.bump === 'none')
        return 'These changes call for no release.';
    return `These changes call for a ${range.bump} release.${release.tag === null ? '' : ` Once merged, the next is ${releasePhrase(release)}.`}`;
}
function renderPullRequest({ report, work, config, template }) {
    const changes = (0,release_changes/* changesOf */.f)(work.counted, config).filter(({ message }) => message.generated === null || message.generated === 'revert');
    const rank = (change) => HEADINGS.indexOf(headingOf(change));
    const [first] = changes;
    if (!first)
        return { title: '', description: '' };
    const lead = changes.reduce((best, change) => (0,release_bump/* exceeds */.O)(change.bump, best.bump) || (change.bump === best.bump && rank(change) < rank(best))
        ? change
        : best, first);
    const grouped = (0,values/* groupBy */.$z)(changes, headingOf);
    const sections = {
        summary: (0,render_changes/* bodyAsMarkdown */.gb)((0,render_changes/* bodyWithoutFooters */.Nk)(lead)) ||
            `${(0,markup/* inline */.mG)((0,util_text/* capitalise */.sK)((0,util_text/* shorten */.ml)((0,pull_number/* withoutPullNumber */.tg)(lead.message.subject), 300)))}.`,
        changes: HEADINGS.flatMap(heading => {
            const items = grouped.get(heading)?.map(change => (0,render_changes/* changeItem */.it)(change, null));
            return items ? [`**${heading}**`, items.join('\n')] : [];
        }).join('\n\n'),
        breaking: changes
            .filter(({ message }) => message.breaking)
            .map(change => (0,render_changes/* breakingItem */.Nb)(change, null))
            .join('\n\n'),
        version: versionEffect(report),
        tests: testPlan(work.change).join('\n'),
    };
    return (0,action_mask/* maskData */.l)({
        title: titleOf(lead, changes, config),
        description: fillTemplate(template ?? '', sections),
    });
}

// EXTERNAL MODULE: ./src/render/ci/fit.ts
var fit = __nccwpck_require__(1026);
;// CONCATENATED MODULE: ./src/render/ci/results.ts




function resultsOf(commits, config) {
    const at = ({ findings }, level) => findings.filter(finding => finding.level === level);
    const isValid = ({ findings }) => !findings.some(finding => (0,report/* fails */.c6)(finding, config));
    const shape = (message, tell) => (commit) => ({
        hash: commit.hash,
        message: message(commit),
        valid: isValid(commit),
        errors: tell(at(commit, 'error')),
        warnings: tell(at(commit, 'warning')),
    });
    const messages = (findings) => findings.map(({ message }) => message);
    const rules = (findings) => (0,values/* unique */.Am)(findings.map(({ rule }) => rule));
    return (0,fit/* fitJson */.os)(commits, {
        shapes: [
            shape(({ message }) => message, messages),
            shape(({ header }) => (0,util_text/* shorten */.ml)(header, 200), messages),
            shape(({ header }) => (0,util_text/* shorten */.ml)(header, 72), rules),
            shape(() => '', () => []),
        ],
        rank: commit => (!isValid(commit) ? 0 : at(commit, 'warning').length > 0 ? 1 : 2),
    });
}

;// CONCATENATED MODULE: ./src/render/ci/outputs.ts








const NO_RESULT = {
    valid: 'false',
    errors: '1',
    warnings: '0',
    score: '',
    results: '[]',
    bump: 'none',
    'range-bump': 'none',
    'api-bump': '',
    'release-due': 'false',
    published: 'false',
    'current-version': '',
    'next-version': '',
    'next-tag': '',
    'is-prerelease': 'false',
    'is-latest': 'false',
    channel: '',
    'release-notes': '',
    'release-notes-file': '',
    packages: '[]',
    size: '',
    advice: '',
    'advice-file': '',
    'pr-description': '',
    'report-file': '',
};
function packagesOf(due) {
    return (0,fit/* fitJson */.os)(due, {
        shapes: [
            release => release,
            release => ({ ...release, because: release.because.slice(-1), reasons: [] }),
            ({ name, path, next, tag, isPrerelease, isLatest, channel, notesFile }) => ({
                name,
                path,
                next,
                tag,
                isPrerelease,
                isLatest,
                channel,
                notesFile,
            }),
        ],
        rank: () => 0,
    });
}
function renderOutputs(outcome, repositoryUrl, save) {
    const { plans, work, config } = outcome;
    const report = (0,action_mask/* maskReport */.f4)(outcome.report);
    const { valid, counts, score, commits, range, release } = report;
    const forge = (0,remote/* forgeLinks */.RO)(repositoryUrl, config.release.forge, 'github');
    const notesFor = (plan) => (0,render_notes/* renderNotes */.IE)((0,release_notes/* notesOf */.h)(plan, config), forge);
    const [plan, ...packagePlans] = plans;
    const notes = notesFor(plan);
    const advice = renderAdviceYaml(report.advice);
    const due = packagePlans.flatMap((each, at) => {
        const own = release.packages[at];
        return own?.due ? { ...own, notesFile: save(`notes-${at + 1}.md`, notesFor(each)) } : [];
    });
    return {
        valid: String(valid),
        errors: String(counts.errors),
        warnings: String(counts.warnings),
        score: String(score ?? ''),
        results: resultsOf(commits, config),
        bump: release.bump,
        'range-bump': range.bump,
        'api-bump': report.api?.bump ?? '',
        'release-due': String(release.due),
        published: 'false',
        'current-version': release.current ?? '',
        'next-version': release.next ?? '',
        'next-tag': release.tag ?? '',
        'is-prerelease': String(release.isPrerelease),
        'is-latest': String(release.isLatest),
        channel: release.channel,
        'release-notes': (0,fit/* fitText */.vY)(notes),
        'release-notes-file': save('notes.md', notes),
        packages: packagesOf(due),
        size: report.advice.git_strategy_recommendation.analysis.scope,
        advice: (0,fit/* fitText */.vY)(advice),
        'advice-file': save('advice.yml', advice),
        'pr-description': (0,fit/* fitText */.vY)(renderPullRequest({ report, work, config }).description),
        'report-file': save('report.json', `${JSON.stringify(report, null, 2)}\n`),
    };
}

// EXTERNAL MODULE: ./src/util/paths.ts
var paths = __nccwpck_require__(4964);
;// CONCATENATED MODULE: ./src/render/api.ts




const changePhrase = ({ symbol, reason }) => `${(0,util_text/* quote */.hD)(symbol)} ${reason}`;
function calledFor({ bump, counts, reasons }) {
    if (counts.major > 0 || reasons.some(({ effect }) => effect === 'api'))
        return 'major';
    return (0,release_bump/* highest */.B)([bump, counts.minor > 0 ? 'minor' : 'none']);
}
function apiWarning({ api, release }) {
    if (!api || !release)
        return '';
    const byFolder = new Map(release.packages.map(each => [each.path, each]));
    const [first, ...rest] = api.changes.filter(({ file, breaking }) => {
        const own = (0,paths/* pathAndFolders */.QT)(file)
            .map(folder => byFolder.get(folder))
            .find(Boolean) ?? release;
        return (0,release_bump/* exceeds */.O)(breaking ? 'major' : 'minor', calledFor(own));
    });
    if (!first)
        return '';
    const others = (0,values/* unique */.Am)(rest.filter(({ breaking }) => breaking === first.breaking).map(({ symbol }) => symbol)).filter(symbol => symbol !== first.symbol);
    const more = others.length > 0 ? `, and there are changes to ${(0,util_text/* quotedList */.p4)(others, { most: 3 })}` : '';
    const cure = first.breaking ? 'Declare the break in a commit' : 'Give the commit the type `feat`';
    return `The public API calls for a ${first.breaking ? 'major' : 'minor'} release, which no message does: ${changePhrase(first)}${more}. ${cure}, or set \`release.api\` to \`raise\`.`;
}

;// CONCATENATED MODULE: ./src/render/git-steps.ts



const MOST_NAMED = 10;
const flagFor = ({ rule }) => on_message/* messageRules */.V.find(({ name }) => name === rule)?.rebaseFlag;
const isAboutFiles = ({ file, fix }) => file !== undefined && fix === undefined;
function verbFor(findings) {
    if (findings.some(isAboutFiles))
        return 'edit';
    return findings.some(finding => flagFor(finding) === undefined) ? 'reword' : undefined;
}
function named(hashes) {
    return hashes.length > MOST_NAMED ? 'the commits above' : (0,util_text/* listing */.RR)(hashes.map(util_text/* shortHash */.BC));
}
function gitSteps({ commits, range }) {
    const pressing = ({ findings }) => findings.filter(({ level }) => level !== 'notice');
    const faulty = commits.filter(commit => commit.hash !== null && pressing(commit).length > 0);
    const [first] = faulty;
    if (!range || range.landed || !first)
        return [];
    const flags = (0,values/* unique */.Am)(faulty.flatMap(pressing).flatMap(finding => flagFor(finding) ?? []));
    const marked = (verb) => faulty.flatMap(commit => (verbFor(pressing(commit)) === verb ? (commit.hash ?? []) : []));
    const [reword, edit] = [marked('reword'), marked('edit')];
    const push = 'git push --force-with-lease';
    if (first.hash === range.to && flags.length === 0)
        return edit.length > 0
            ? ['# Correct the files and stage them, then:', 'git commit --amend', push]
            : ['git commit --amend --only', push];
    const merges = commits.some(({ skipped }) => skipped) ? ['--rebase-merges'] : [];
    const base = range.from === null ? '--root' : (0,util_text/* shortHash */.BC)(range.from);
    return [
        ['git rebase --interactive', ...merges, ...flags, base].join(' '),
        ...(reword.length > 0 ? [`# In the list, change "pick" to "reword" for ${named(reword)}.`] : []),
        ...(edit.length > 0
            ? [
                `# In the list, change "pick" to "edit" for ${named(edit)}. Where git stops, correct the files,`,
                '# stage them, and run: git commit --amend && git rebase --continue',
            ]
            : []),
        push,
    ];
}

;// CONCATENATED MODULE: ./src/render/summary.ts







const ICONS = { error: '❌', warning: '⚠️', notice: 'ℹ️' };
const MOST_OPEN = 10;
const MOST_FINDINGS = 20;
const MOST_PACKAGES = 100;
const LONGEST_FIX = 300;
const RESERVE = 1500;
const isAboutConfig = ({ findings }) => findings[0]?.about === 'config';
const worstOf = ({ findings }) => findings[0] ?? { level: 'notice' };
function groupsOf(report, links) {
    const title = ` ${(0,util_text/* quote */.hD)(report.title?.header ?? '', 100)}`;
    const others = findingsBySubject(report).map(([about = 'run', findings]) => ({
        heading: `**${(0,util_text/* capitalise */.sK)(about)}**${about === 'title' ? title : ''}`,
        findings,
    }));
    const commits = report.commits
        .filter(({ findings }) => findings.length > 0)
        .map(({ hash, header, findings }) => ({
        heading: `**${hash === null ? 'Message' : (0,markup/* commitLink */.wn)(hash, links)}** ${(0,util_text/* quote */.hD)(header, 100)}`,
        findings,
    }));
    return [...others, ...commits]
        .map(({ heading, findings }) => ({ heading, findings: findings.toSorted(bySeverity) }))
        .sort((a, b) => Number(isAboutConfig(b)) - Number(isAboutConfig(a)) || bySeverity(worstOf(a), worstOf(b)));
}
function groupBlock({ heading, findings }) {
    const shown = findings.slice(0, MOST_FINDINGS);
    const lines = shown.map((finding, at) => {
        const { level, message, rule, fix } = finding;
        const line = `- ${ICONS[level]} ${(0,markup/* inline */.mG)([placeOf(finding), (0,util_text/* shorten */.ml)(message, 1000)].join(' '))} <sub>${rule}</sub>`;
        const isLast = fix !== undefined && fix.length <= LONGEST_FIX && shown.findLastIndex(other => other.fix === fix) === at;
        return isLast ? `${line}\n${(0,markup/* indent */.pZ)((0,markup/* codeBlock */.DV)(fix))}` : line;
    });
    const more = findings.length - shown.length;
    return [heading, '', ...lines, ...(more > 0 ? [`- and ${more} more`] : [])].join('\n');
}
function releaseLead({ blockedBy, due }, { range }) {
    if (blockedBy !== null)
        return 'Cannot release';
    if (due)
        return 'Ready to release';
    return range?.landed || range?.to === null ? 'Next version' : 'Once merged';
}
function summary_releaseLine(release, report, links) {
    const { tag, reasons, because } = release;
    if (tag === null)
        return `**No release:** ${releasePhrase(release)}.`;
    const line = `**${releaseLead(release, report)}:** ${releasePhrase(release)}.`;
    const [decider] = reasons;
    if (!decider)
        return line;
    if (decider.effect === 'api' || decider.effect === 'linked')
        return `${line} ${(0,markup/* inline */.mG)(decider.note)}`;
    const source = decider.hash === null ? 'the title' : (0,markup/* commitLink */.wn)(decider.hash, links);
    const others = because.length > 1 ? ` and ${because.length - 1} more` : '';
    return `${line} Decided by ${source} ${(0,util_text/* quote */.hD)(decider.header, 72)}${others}.`;
}
function opening(report, { mode, preset, failOnWarnings }, links) {
    const { valid, counts, release, range, score } = report;
    const icon = !valid ? ICONS.error : counts.warnings > 0 ? ICONS.warning : '✅';
    const heading = mode === 'disabled' ? '## Checks are switched off' : `## ${icon} ${verdict(report, { failOnWarnings })}`;
    const facts = [
        (0,util_text/* capitalise */.sK)(countsPhrase(report)),
        score === null ? '' : `Body score ${score}/100`,
        !valid && mode === 'warning' ? 'Not strict, so the step passes' : '',
    ];
    const packages = (release ? releasingPackages(release) : [])
        .slice(0, MOST_PACKAGES)
        .map(each => `- ${(0,util_text/* quote */.hD)(each.name ?? '')}: ${releasePhrase(each)}`);
    const split = range?.pullRequest && range.split.length > 0
        ? [
            '**This is a large change.** It could go in as separate pull requests:',
            range.split.map(line => `- ${(0,markup/* inline */.mG)(line)}`).join('\n'),
        ]
        : [];
    return [
        heading,
        release ? summary_releaseLine(release, report, links) : '',
        [additionPhrase(report), ...(release ? presetNotes(preset) : [])].filter(Boolean).join(' '),
        packages.join('\n'),
        (0,markup/* inline */.mG)(apiWarning(report)),
        ...waiverLines(report).map(markup/* inline */.mG),
        report.helpUrl ? `This project's conventions: <${(0,util_text/* printable */.g$)(report.helpUrl)}>` : '',
        facts.some(Boolean) ? `<sub>${facts.filter(Boolean).join(' · ')}</sub>` : '',
        ...split,
    ].filter(Boolean);
}
function repairAdvice(report, { mode, failOnWarnings }) {
    const command = repairCommand(report, true);
    const ignore = mode === 'strict' && ignoreCommitsLine(report, { failOnWarnings });
    const steps = gitSteps(report);
    const withGitwise = command
        ? ['With gitwise installed, this rewords the branch before you push:', (0,markup/* codeBlock */.DV)(command, 'sh')]
        : [];
    if (steps.length > 0)
        return [
            'To correct the commits, run this on your branch:',
            (0,markup/* codeBlock */.DV)(steps.join('\n'), 'sh'),
            ...withGitwise,
        ];
    if (command)
        return withGitwise;
    return ignore
        ? [
            'These commits can no longer be reworded. To let the release go on, add this to `.gitwise.yml`:',
            (0,markup/* codeBlock */.DV)(ignore, 'yaml'),
        ]
        : [];
}
function commitRow({ hash, header, skipped, bump, body, findings }, links) {
    const [worst] = findings.toSorted(bySeverity);
    const state = worst ? ICONS[worst.level] : skipped ? 'skipped' : '✅';
    return `| ${state} | ${hash === null ? '' : (0,markup/* commitLink */.wn)(hash, links)} | ${(0,util_text/* quote */.hD)(header, 100).replaceAll('|', '\\|')} | ${bump === 'none' ? '' : bump} | ${body?.needed ? body.score : ''} |`;
}
function renderSummary(report, options) {
    const { repositoryUrl, forge, maxBytes = Infinity } = options;
    const links = (0,remote/* forgeLinks */.RO)(repositoryUrl, forge, 'github');
    const { commits, release, advice, gaps, range } = report;
    const [top, bottom] = [opening(report, options, links), repairAdvice(report, options)];
    let room = maxBytes - RESERVE - Buffer.byteLength([...top, ...bottom].join('\n\n'));
    function fit(items, render) {
        const kept = [];
        for (const item of items) {
            const text = render(item);
            if (Buffer.byteLength(text) + 2 > room)
                return [
                    ...kept,
                    `\n${items.length - kept.length} more are in the file that the \`report-file\` output names.`,
                ];
            room -= Buffer.byteLength(text) + 2;
            kept.push(text);
        }
        return kept;
    }
    const fold = (title, blocks, joint = '\n\n') => blocks.length === 0 ? [] : [`<details><summary>${title}</summary>\n\n${blocks.join(joint)}\n\n</details>`];
    const bullets = (lines) => fit(lines, line => `- ${(0,markup/* inline */.mG)(line)}`);
    const groups = groupsOf(report, links);
    const pressing = groups.filter(group => isAboutConfig(group) || worstOf(group).level !== 'notice');
    const notices = groups.slice(pressing.length);
    const open = fit(pressing.slice(0, MOST_OPEN), groupBlock);
    const version = release ? bullets(releaseExplanation(release)) : [];
    const unchecked = bullets(gaps);
    const size = advice?.git_strategy_recommendation.summary;
    const sizeLine = range?.pullRequest ? size?.replace(/:.*/, '.') : size;
    const folds = [
        ...fold(`${pressing.length - MOST_OPEN} more that need attention`, fit(pressing.slice(MOST_OPEN), groupBlock)),
        ...fold((0,util_text/* plural */.LS)(notices.flatMap(({ findings }) => findings).length, 'notice'), fit(notices, groupBlock)),
        ...fold('How the version was worked out', version, '\n'),
        ...(commits.length === 0
            ? []
            : fold(commits.length === 1 ? 'The commit' : `All ${(0,util_text/* plural */.LS)(commits.length, 'commit')}`, [
                ...(sizeLine ? [`${(0,markup/* inline */.mG)(sizeLine)}\n`] : []),
                '| | Commit | Header | Bump | Body |\n| --- | --- | --- | --- | --- |',
                ...fit(commits, commit => commitRow(commit, links)),
            ], '\n')),
        ...fold('What was not checked', unchecked, '\n'),
    ];
    const attention = open.length > 0 ? ['### Needs attention', ...open] : [];
    return (0,action_mask/* mask */.dK)(`${[...top, ...attention, ...bottom, ...folds].join('\n\n')}\n`);
}
function renderMarkdown(report, { config, repositoryUrl }) {
    const { mode, preset, failOnWarnings } = config;
    return renderSummary(report, {
        repositoryUrl,
        forge: config.release.forge,
        mode: mode ?? 'strict',
        preset,
        failOnWarnings,
    });
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./src/git/refs.ts
var git_refs = __nccwpck_require__(8568);
// EXTERNAL MODULE: ./src/git/records.ts
var records = __nccwpck_require__(8830);
;// CONCATENATED MODULE: ./src/forge/ends.ts



const HEAD = /^(?:HEAD|@)(?=$|[~^])/;
const mentionsHead = (given) => HEAD.test(given);
function readEnd(input, given, checkedOut) {
    if (given === '' || (0,records/* isNullId */.JC)(given))
        return null;
    const revision = given.replace(HEAD, checkedOut);
    const [start = ''] = revision.split(/[~^]/, 1);
    const spellings = [revision, `refs/remotes/origin/${revision.replace(/^refs\/heads\//, '')}`];
    const extra = /^refs\/pull\/\d+\/(?:head|merge)$/.test(start) ? start : (0,records/* asId */.gR)(start);
    return { input, given, spellings, extra };
}
function commitOfEnd(end, commits) {
    return end.spellings.map(name => commits.get(name)).find(id => id !== undefined);
}
function resolveEnd(end, commits) {
    if (!end)
        return null;
    const commit = commitOfEnd(end, commits);
    if (commit)
        return commit;
    throw new errors/* UsageError */.eb(`${end.input} is ${(0,util_text/* quote */.hD)(end.given)}, which is not a commit, branch or tag of this repository. Check the spelling, and that it has been pushed.`);
}

;// CONCATENATED MODULE: ./src/forge/range.ts


const present = (...ids) => (0,values/* unique */.Am)(ids.filter(id => typeof id === 'string'));
function targetBranchOf(trigger) {
    if (trigger.kind === 'pull-request')
        return trigger.baseBranch;
    return trigger.kind === 'workflow-run' && !trigger.proposed ? trigger.branch : null;
}
function pullRequestRange({ pullRequest, baseBranch }, found) {
    const { head, base, target, primaryTip } = found;
    if (!target) {
        const start = base ?? primaryTip;
        const gap = `The base branch ${(0,util_text/* quote */.hD)(baseBranch ?? '')} is gone, so its newest commits and tags were not counted.`;
        return { exclude: present(start), tips: present(head, start), pullRequest, gaps: [gap] };
    }
    const exclude = target.hasHead && base ? [base] : present(base, target.tip);
    return { exclude, tips: pullRequest?.merged ? [target.tip] : present(head, target.tip), pullRequest };
}
function pushRange({ base: before, branch }, { base, primaryBranch, primaryTip }) {
    const onPrimary = branch === primaryBranch;
    const pushed = { primaryTip, direct: true, mayRelease: true };
    const exclude = present(base, onPrimary ? null : primaryTip);
    if (before === null || base !== null)
        return { ...pushed, exclude };
    const instead = onPrimary ? 'since the last release' : `that ${(0,util_text/* quote */.hD)(primaryBranch)} lacks`;
    const gap = `The branch's tip before this push, ${(0,util_text/* shortHash */.BC)(before)}, is gone, so all commits ${instead} were checked.`;
    return { ...pushed, exclude: onPrimary ? 'released' : exclude, gaps: [gap] };
}
function workflowRunRange({ branch, proposed, mayRelease }, found) {
    const { head, target, primaryBranch, primaryTip, tags } = found;
    if (!proposed && !target?.hasHead && branch !== null && tags.get(branch) === head)
        return { exclude: 'released', tag: branch, branch: null };
    if (!target?.hasHead)
        return { exclude: present(primaryTip), tips: present(head, primaryTip) };
    const exclude = branch === primaryBranch ? 'released' : present(primaryTip);
    return { exclude, primaryTip, direct: true, mayRelease };
}
function rangeOf(trigger, found) {
    switch (trigger.kind) {
        case 'pull-request':
            return pullRequestRange(trigger, found);
        case 'queue':
            return { exclude: present(found.base ?? found.primaryTip) };
        case 'push':
            return pushRange(trigger, found);
        case 'branch':
            return { ...pushRange(trigger, found), alsoReleased: true };
        case 'deletion':
            return { head: null, exclude: [] };
        case 'tag':
            return { exclude: 'released', tag: trigger.tag };
        case 'workflow-run':
            return workflowRunRange(trigger, found);
        case 'tip': {
            const { branch, mayRelease, gaps } = trigger;
            const primaryTip = branch === null ? null : found.primaryTip;
            return { exclude: 'released', primaryTip, direct: mayRelease, mayRelease, gaps };
        }
    }
}
function requestFor(trigger, found) {
    return {
        head: found.head,
        tips: [found.head],
        primaryTip: null,
        tag: null,
        mayRelease: false,
        branch: trigger.branch,
        into: 'baseBranch' in trigger ? trigger.baseBranch : null,
        direct: false,
        primaryBranch: found.primaryBranch,
        hasRemote: true,
        pullRequest: null,
        gaps: [],
        ...rangeOf(trigger, found),
    };
}
function withEnds(request, { from, to }) {
    const started = from ? { ...request, exclude: [from], alsoReleased: undefined } : request;
    if (to === null || to === request.head)
        return started;
    const tips = present(to, ...request.tips.filter(tip => request.head !== null && tip !== request.head));
    const exclude = request.head === null && !from ? 'released' : started.exclude;
    return { ...started, head: to, exclude, tips, tag: null, mayRelease: false, direct: false };
}

// EXTERNAL MODULE: ./src/git/checkout.ts
var git_checkout = __nccwpck_require__(8106);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: ./src/git/settings.ts
var settings = __nccwpck_require__(7667);
;// CONCATENATED MODULE: ./src/git/place.ts




const USUAL_PRIMARIES = ['main', 'master', 'develop', 'trunk'];
const OPERATION_MARKS = (/* unused pure expression or super */ null && ([
    ['rebase-merge', 'rebase'],
    ['rebase-apply', 'rebase'],
    ['MERGE_HEAD', 'merge'],
    ['CHERRY_PICK_HEAD', 'cherry-pick'],
    ['REVERT_HEAD', 'revert'],
    ['BISECT_LOG', 'bisect'],
]));
const remoteBranchName = (remote, branch) => `${remote ?? ''}/${branch}`;
async function findPrimaryBranch({ git }, refs, remote, defaultName = 'main') {
    const prefix = `refs/remotes/${remote}/`;
    const remoteHead = refs.remoteBranches.has(remoteBranchName(remote, 'HEAD'))
        ? await git.lookUp(['symbolic-ref', '--quiet', `${prefix}HEAD`])
        : null;
    const exists = (name) => refs.branches.has(name) || refs.remoteBranches.has(remoteBranchName(remote, name));
    return ([...(remoteHead ? [remoteHead.slice(prefix.length)] : []), ...USUAL_PRIMARIES].find(exists) ?? defaultName);
}
async function readPlace(repository) {
    const { git, gitDir } = repository;
    const [refs, headRef, settings] = await Promise.all([
        readRefs(repository),
        git.lookUp(['symbolic-ref', '--quiet', 'HEAD']),
        readGitConfig(repository, String.raw `^(remote\..*\.url|branch\..*\.(remote|merge)|init\.defaultbranch)$`),
    ]);
    const remotes = [...settings.keys()].flatMap(name => /^remote\.(.*)\.url$/.exec(name)?.[1] ?? []);
    const remote = remotes.includes('origin') ? 'origin' : (remotes[0] ?? null);
    const prefix = remote ?? 'origin';
    const branch = headRef?.replace(/^refs\/heads\//, '') ?? null;
    const [head, primaryBranch] = await Promise.all([
        branch === null ? findCommit(repository, 'HEAD') : (refs.branches.get(branch) ?? null),
        findPrimaryBranch(repository, refs, prefix, settings.get('init.defaultbranch')),
    ]);
    const tracked = (key) => settings.get(`branch.${branch ?? ''}.${key}`) ?? '';
    const upstreamName = `${tracked('remote')}/${tracked('merge').replace(/^refs\/heads\//, '')}`;
    const upstreamTip = refs.remoteBranches.get(upstreamName);
    return {
        head,
        branch,
        primaryBranch,
        primaryTips: [
            refs.remoteBranches.get(remoteBranchName(prefix, primaryBranch)),
            refs.branches.get(primaryBranch),
        ].filter(tip => tip !== undefined),
        remote,
        remoteUrl: settings.get(`remote.${prefix}.url`) ?? null,
        upstream: upstreamTip ? { name: upstreamName, tip: upstreamTip } : null,
        operation: OPERATION_MARKS.find(([mark]) => existsSync(join(gitDir, mark)))?.[1] ?? null,
        refs,
    };
}

;// CONCATENATED MODULE: ./src/forge/source.ts







function tipOf({ refs }, branch) {
    return refs.remoteBranches.get(`origin/${branch}`) ?? refs.branches.get(branch) ?? null;
}
async function readSource(repository, needs, defaultBranch) {
    const names = (0,values/* unique */.Am)([
        ...needs.commits,
        ...needs.optionalCommits,
        ...needs.ends.flatMap(end => end.spellings),
    ]);
    const [refs, ids] = await Promise.all([(0,git_refs.readRefs)(repository), (0,git_refs.findCommits)(repository, names)]);
    const commits = new Map(names.flatMap((name, at) => (ids[at] ? [[name, ids[at]]] : [])));
    const primaryBranch = defaultBranch ?? (await findPrimaryBranch(repository, refs, 'origin'));
    return { repository, refs, commits, primaryBranch, origin: 'server' };
}
function addressOf(url) {
    const parts = /^(?:[a-z+]+:\/\/)?(?:[^@/]*@)?([^:/]+)(?::\d+\/|[:/])(.*)$/.exec(url.toLowerCase());
    return parts && { host: parts[1] ?? '', path: (parts[2] ?? '').replace(/(?:\.git)?\/?$/, '') };
}
function isAnotherRepository(originUrl, repositoryUrl) {
    const [theirs, ours] = [addressOf(originUrl), addressOf(repositoryUrl)];
    return theirs?.host === ours?.host && theirs?.path !== ours?.path;
}
async function judgeCheckout(checkout, needs, run) {
    const unusable = (lack) => ({ usable: null, lack });
    if (!checkout)
        return unusable('is missing');
    if (checkout.shallow)
        return unusable('is shallow');
    const { originUrl, partial, singleBranch, noTags } = await (0,git_checkout/* readCloneSettings */.Bx)(checkout);
    if (partial)
        return unusable('is a partial clone');
    if (run.likeCheckout?.isFork ?? isAnotherRepository(originUrl ?? '', run.repositoryUrl))
        return unusable('is of another repository');
    if (singleBranch)
        return unusable('has only one branch');
    const read = await readSource(checkout, needs, run.defaultBranch).catch(() => null);
    if (!read)
        return unusable('cannot be read');
    const source = { ...read, origin: originUrl === null ? 'none' : 'checkout' };
    const mayLackTags = originUrl !== null && !(0,git_checkout/* surelyHasAllTags */.bP)(checkout, source.primaryBranch);
    if (noTags || (mayLackTags && (0,git_checkout/* wasFetchedWithoutTags */.oX)(checkout, source.refs, source.primaryBranch)))
        return unusable('was fetched without tags');
    const isAbsent = (id) => !source.commits.has(id);
    const commit = needs.commits.find(isAbsent);
    if (commit)
        return unusable(`lacks the commit ${(0,util_text/* shortHash */.BC)(commit)}`);
    if (originUrl === null)
        return { usable: source, lack: null };
    const branch = [source.primaryBranch, ...needs.branches].find(name => !tipOf(source, name));
    if (branch)
        return unusable(`lacks the branch ${(0,util_text/* quote */.hD)(branch)}`);
    if (mayLackTags) {
        const gap = 'The tags could not be fetched, so the version goes by those that the checkout has.';
        return { usable: source.refs.tags.size > 0 ? { ...source, gap } : null, lack: 'may lack tags' };
    }
    const end = needs.ends.find(each => !commitOfEnd(each, source.commits));
    if (end)
        return { usable: source, lack: `lacks ${(0,util_text/* quote */.hD)(end.given)}` };
    const optional = needs.optionalCommits.find(isAbsent);
    if (optional)
        return { usable: source, lack: `lacks the commit ${(0,util_text/* shortHash */.BC)(optional)}` };
    return { usable: source, lack: null };
}
async function fetchSource(needs, run, access) {
    const { fetchHistory } = await __nccwpck_require__.e(/* import() */ 540).then(__nccwpck_require__.bind(__nccwpck_require__, 7540));
    const extras = [...needs.commits, ...needs.optionalCommits, ...needs.ends.flatMap(end => end.extra ?? [])];
    const { repository, askDefaultBranch, gap } = await fetchHistory(run, access, (0,values/* unique */.Am)(extras));
    return { ...(await readSource(repository, needs, run.defaultBranch ?? (await askDefaultBranch()))), gap };
}
async function chooseSource(checkout, needs, run, access) {
    const { usable, lack } = await judgeCheckout(checkout, needs, run);
    if (lack === null)
        return usable;
    access.say(`The checkout ${lack}, so the history is fetched into a temporary repository.`);
    try {
        return await fetchSource(needs, run, access);
    }
    catch (error) {
        if (!usable || !(error instanceof errors/* GitwiseError */.x7))
            throw error;
        access.say('The fetch failed, so the checkout has to do.');
        return usable;
    }
}

;// CONCATENATED MODULE: ./src/forge/history.ts






function required({ commits }, id) {
    const commit = commits.get(id);
    if (commit)
        return commit;
    throw new errors/* CannotError */.ML(`The server no longer has the commit ${(0,util_text/* shortHash */.BC)(id)} that this run is for, as happens after a force push. Start a new run on the current commit.`);
}
async function findTriggerCommits(source, trigger) {
    const { repository, commits, refs, primaryBranch } = source;
    const head = required(source, trigger.head);
    const target = targetBranchOf(trigger);
    const tip = target === null ? null : tipOf(source, target);
    return {
        head,
        base: commits.get(trigger.base ?? '') ?? null,
        primaryBranch,
        primaryTip: tipOf(source, primaryBranch),
        target: tip === null ? null : { tip, hasHead: await (0,git_refs.isAncestor)(repository, head, tip) },
        tags: refs.tags,
    };
}
async function confirmTip(history, branch, fetchAnew, run, access) {
    try {
        const { askBranchTip } = await __nccwpck_require__.e(/* import() */ 540).then(__nccwpck_require__.bind(__nccwpck_require__, 7540));
        const branchTip = await askBranchTip(run, access, branch);
        if (branchTip === history.branchTip)
            return {};
        if (branchTip === null || (await (0,git_refs.findCommit)(history.repository, branchTip)))
            return { moved: { ...history, branchTip } };
        access.say(`The branch ${(0,util_text/* quote */.hD)(branch)} has moved on, so the history is fetched into a temporary repository.`);
        return { moved: await fetchAnew() };
    }
    catch (error) {
        if (!(error instanceof errors/* GitwiseError */.x7))
            throw error;
        return {
            gap: `The checkout's refs decided what is due, and ${(0,util_text/* quote */.hD)(branch)} may have moved since. ${error.message}`,
        };
    }
}
async function openHistory(checkout, given, run, access) {
    const { trigger, commit, onTestMerge } = run;
    const asksHead = checkout !== null && [given.from, given.to].some(mentionsHead);
    const checkedOut = (asksHead ? await (0,git_refs.findCommit)(checkout, 'HEAD') : null) ?? commit;
    const { describe = (name) => `The input \`${name}\`` } = given;
    const from = readEnd(describe('from'), given.from, checkedOut);
    const to = readEnd(describe('to'), given.to, checkedOut);
    const needs = {
        commits: onTestMerge ? [trigger.head] : [trigger.head, commit],
        branches: trigger.kind === 'pull-request' && trigger.baseBranch ? [trigger.baseBranch] : [],
        optionalCommits: [commit, trigger.base].filter(id => id !== null),
        ends: [from, to].filter(end => end !== null),
    };
    async function historyIn(source) {
        const found = await findTriggerCommits(source, trigger);
        const ends = { from: resolveEnd(from, source.commits), to: resolveEnd(to, source.commits) };
        const ranged = withEnds(requestFor(trigger, found), ends);
        const request = source.gap ? { ...ranged, gaps: [...ranged.gaps, source.gap] } : ranged;
        const tip = request.branch === null ? null : tipOf(source, request.branch);
        const branchTip = source.origin === 'server' ? tip : (tip ?? undefined);
        const history = { repository: source.repository, tags: found.tags, branchTip };
        if (!onTestMerge || source.commits.has(commit))
            return { ...history, request, configCommit: required(source, commit) };
        const gap = "The pull request's merge commit is gone, so the config was read from its head.";
        return { ...history, request: { ...request, gaps: [...request.gaps, gap] }, configCommit: found.head };
    }
    const source = await chooseSource(checkout, needs, run, access);
    const history = await historyIn(source);
    const { branch } = history.request;
    if (source.origin !== 'checkout' || branch === null)
        return history;
    const fetchAnew = async () => historyIn(await fetchSource(needs, run, access));
    return { ...history, confirmTip: () => confirmTip(history, branch, fetchAnew, run, access) };
}

;// CONCATENATED MODULE: ./src/forge/labels.ts


const MOST_LOOKED_UP = 100;
function pullsInQueue(commits, entry) {
    const byHash = new Map(commits.map(commit => [commit.hash, commit]));
    const numberOf = ({ text }) => (0,pull_number/* pullNumberOf */.ez)(text.split('\n', 1)[0] ?? '')?.number;
    const pulls = new Map();
    const line = [];
    for (let at = commits.at(-1); at; at = byHash.get(at.parents[0] ?? ''))
        line.unshift(at);
    const head = line.at(-1);
    const isOneCommit = head !== undefined && (head.parents.length > 1 || numberOf(head) === entry.number);
    const lastAhead = isOneCommit
        ? line.length - 2
        : line.slice(0, -1).findIndex(({ hash }) => hash === entry.start);
    const seen = new Set();
    for (const [at, commit] of line.entries()) {
        const number = at > lastAhead ? entry.number : numberOf(commit);
        const brought = [commit.hash];
        for (const hash of brought) {
            if (seen.has(hash) || !byHash.has(hash))
                continue;
            seen.add(hash);
            if (number !== undefined)
                pulls.set(hash, number);
            brought.push(...(byHash.get(hash)?.parents ?? []));
        }
    }
    return pulls;
}
function labelReader({ trigger, connect }, request, access) {
    return async (commits, faulty) => {
        const labels = new Map();
        const entry = trigger.kind === 'queue' ? trigger.entry : null;
        const hasLanded = request.direct || request.tag !== null;
        if (!connect || faulty.length === 0 || !(entry || hasLanded))
            return { labels };
        try {
            const api = await connect(access);
            if (entry) {
                const byNumber = new Map();
                for (const [hash, number] of pullsInQueue(commits, entry)) {
                    if (!byNumber.has(number))
                        byNumber.set(number, (await api.readPullRequest(number))?.labels ?? []);
                    labels.set(hash, byNumber.get(number) ?? []);
                }
                return { labels };
            }
            for (const hash of faulty.slice(-MOST_LOOKED_UP))
                labels.set(hash, await api.readLandedLabels(hash, request.branch ?? request.primaryBranch));
            const gap = `Labels were looked up only for the newest ${MOST_LOOKED_UP} commits with findings.`;
            return { labels, ...(faulty.length > MOST_LOOKED_UP && { gap }) };
        }
        catch (error) {
            return { labels, gap: `The labels that waive a commit could not be read: ${(0,errors/* messageOf */.bD)(error)}` };
        }
    };
}

// EXTERNAL MODULE: ./src/git/repository.ts
var repository = __nccwpck_require__(5986);
;// CONCATENATED MODULE: ./src/forge/job.ts









const FORK_GAP = "The job runs in a fork and could not fetch from the parent, so the version goes by the fork's branches and tags, which may be behind.";
function idIn(env, name) {
    const id = env[name] ?? '';
    if (id === '' || (0,records/* isNullId */.JC)(id))
        return null;
    if (/^[0-9a-f]{7,64}$/i.test(id))
        return id.toLowerCase();
    throw new errors/* CannotError */.ML(`\`${name}\` is ${(0,util_text/* quote */.hD)(id)}, not a commit's id. Leave it as the CI system sets it.`);
}
function requiredIdIn(env, name) {
    const id = idIn(env, name);
    if (id)
        return id;
    throw new errors/* CannotError */.ML(`\`${name}\` names no commit. If the job starts a container, pass the CI system's variables into it.`);
}
function pullRequestOf(number, known = {}) {
    if (!/^\d+$/.test(number ?? ''))
        return null;
    const blank = { title: '', description: '', draft: false, merged: false, author: '', labels: [] };
    return { number: Number(number), ...blank, suffix: '', ...known };
}
function refTrigger(head, { tag, branch, before = null, }) {
    if (tag)
        return { kind: 'tag', head, base: null, branch: null, tag };
    if (branch)
        return { kind: before ? 'push' : 'branch', head, base: before, branch };
    const gaps = [
        'The job names no branch, tag or pull request, so the commits since the last release were checked.',
    ];
    return { kind: 'tip', head, base: null, branch: null, mayRelease: false, gaps };
}
async function withFullIds({ trigger, commit }, checkout) {
    const short = [commit, trigger.head, trigger.base].filter((id) => id !== null && !asId(id));
    const found = checkout ? await findCommits(checkout, short) : [];
    const full = (id) => asId(id) ?? found[short.indexOf(id ?? '')] ?? null;
    const required = (id) => {
        const known = full(id);
        if (known)
            return known;
        throw new CannotError(`The job names its commit only as ${quote(id)}, which the checkout does not have. Let the job clone the repository, and run gitwise inside the clone.`);
    };
    return {
        commit: required(commit),
        trigger: { ...trigger, head: required(trigger.head), base: full(trigger.base) },
    };
}
async function workspaceOf({ workspace }, cwd, env) {
    const way = workspace ? relative(workspace, cwd) : '..';
    if (!way.startsWith('..') && !isAbsolute(way))
        return resolve(workspace ?? cwd);
    return (await findRepository({ cwd, env }))?.root ?? cwd;
}
async function runOf(job, cwd, temp, env) {
    const workspace = await workspaceOf(job, cwd, env);
    const checkout = await findCheckout(cwd, workspace, env);
    const [ids, clone, settings] = await Promise.all([
        withFullIds(job, checkout),
        checkout && readCloneSettings(checkout),
        checkout ? readConnectionSettings(checkout) : [],
    ]);
    const { onTestMerge, defaultBranch, forge, afterEditing, parentUrls = [] } = job;
    const isFork = job.parentUrls !== undefined;
    const own = unique([clone?.originUrl, job.cloneUrl]).flatMap(url => url || []);
    const places = [
        ...parentUrls.map(url => ({ url })),
        ...own.map(url => ({ url, gap: isFork ? FORK_GAP : undefined })),
    ];
    return {
        ...ids,
        onTestMerge,
        defaultBranch,
        forge,
        afterEditing,
        repositoryUrl: forgeLinks(job.webUrl || (own[0] ?? null), forge)?.home ?? '',
        tokenUser: '',
        likeCheckout: { places, isFork, settings, cwd: checkout?.root ?? cwd },
        workspace,
        temp,
        env,
        cures: { ...job.cures, noRoom: 'See that the folder for temporary files has room and can be written' },
    };
}

;// CONCATENATED MODULE: ./src/forge/azure.ts

const FORGES = new Map([
    ['TfsGit', 'azure'],
    ['GitHub', 'github'],
    ['GitHubEnterprise', 'github'],
    ['Bitbucket', 'bitbucket'],
]);
function pullRequest(env, commit) {
    const read = (name) => env[`SYSTEM_PULLREQUEST_${name}`] ?? '';
    const branch = (name) => read(name).replace(/^refs\/heads\//, '') || null;
    return {
        kind: 'pull-request',
        head: idIn(env, 'SYSTEM_PULLREQUEST_SOURCECOMMITID') ?? commit,
        base: null,
        branch: branch('SOURCEBRANCH'),
        baseBranch: branch('TARGETBRANCH'),
        pullRequest: pullRequestOf(read('PULLREQUESTNUMBER') || read('PULLREQUESTID'), {
            draft: read('ISDRAFT').toLowerCase() === 'true',
        }),
    };
}
function readAzureJob(env) {
    const commit = requiredIdIn(env, 'BUILD_SOURCEVERSION');
    const [, branch, tag] = /^refs\/(?:heads\/(.+)|tags\/(.+))$/.exec(env.BUILD_SOURCEBRANCH ?? '') ?? [];
    const isPullRequest = env.BUILD_REASON === 'PullRequest';
    return {
        trigger: isPullRequest ? pullRequest(env, commit) : refTrigger(commit, { tag, branch }),
        commit,
        onTestMerge: isPullRequest,
        defaultBranch: null,
        forge: FORGES.get(env.BUILD_REPOSITORY_PROVIDER) ?? null,
        workspace: env.BUILD_REPOSITORY_LOCALPATH,
        webUrl: env.BUILD_REPOSITORY_URI,
        cures: {
            refused: 'Give the `checkout` step `persistCredentials: true`',
            fullCheckout: 'check out with `fetchDepth: 0` and `fetchTags: true`',
        },
    };
}

;// CONCATENATED MODULE: ./src/forge/bitbucket.ts

function readBitbucketJob(env) {
    const commit = requiredIdIn(env, 'BITBUCKET_COMMIT');
    const { BITBUCKET_BRANCH: branch, BITBUCKET_TAG: tag, BITBUCKET_REPO_FULL_NAME: name } = env;
    return {
        trigger: env.BITBUCKET_PR_ID
            ? {
                kind: 'pull-request',
                head: commit,
                base: idIn(env, 'BITBUCKET_PR_DESTINATION_COMMIT'),
                branch: branch || null,
                baseBranch: env.BITBUCKET_PR_DESTINATION_BRANCH || null,
                pullRequest: pullRequestOf(env.BITBUCKET_PR_ID),
            }
            : refTrigger(commit, { tag, branch }),
        commit,
        onTestMerge: false,
        defaultBranch: null,
        forge: 'bitbucket',
        workspace: env.BITBUCKET_CLONE_DIR,
        webUrl: name && `https://bitbucket.org/${name}`,
        cures: {
            refused: 'Leave `origin` as Bitbucket sets it up',
            fullCheckout: 'give the step `clone: { depth: full }`',
        },
    };
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __nccwpck_require__(8161);
// EXTERNAL MODULE: ./src/util/decode.ts
var decode = __nccwpck_require__(4212);
;// CONCATENATED MODULE: ./src/forge/github/addresses.ts


const GITHUB = 'https://github.com';
const GITHUB_API = 'https://api.github.com';
const sameOrigin = (one, other) => one !== null && other !== null && new URL(one).origin === new URL(other).origin;
function readUrl(env, name) {
    const given = env[name];
    if (!given)
        return null;
    if (URL.canParse(given))
        return given.replace(/\/$/, '');
    throw new errors/* CannotError */.ML(`\`${name}\` is ${(0,util_text/* quote */.hD)(given)}. Set it to a whole URL, as in https://HOST.`);
}
function readAddresses(env) {
    const givenApi = readUrl(env, 'GITHUB_API_URL') ?? GITHUB_API;
    const isGitHubApi = sameOrigin(givenApi, GITHUB_API);
    const server = readUrl(env, 'GITHUB_SERVER_URL') ?? (isGitHubApi && !env.GITEA_ACTIONS ? GITHUB : null);
    if (server === null)
        throw new errors/* CannotError */.ML("`GITHUB_SERVER_URL` is not set. Set it to your server's address, as in https://HOST.");
    const api = isGitHubApi && !sameOrigin(server, GITHUB) ? null : givenApi;
    const graphql = readUrl(env, 'GITHUB_GRAPHQL_URL') ?? `${GITHUB_API}/graphql`;
    return { server, api, graphql: sameOrigin(graphql, api) ? graphql : null };
}

// EXTERNAL MODULE: ./src/forge/github/payload.ts
var github_payload = __nccwpck_require__(301);
;// CONCATENATED MODULE: ./src/forge/github/event.ts




const PROPOSALS = /^(?:pull_request|merge_group$)/;
const MAY_BE_OFF_BRANCH = ['release', 'workflow_run', 'deployment', 'deployment_status'];
const QUEUE_BRANCH = /^gh-readonly-queue\//;
const WITHOUT_RANGE = ['workflow_dispatch', 'repository_dispatch', 'schedule'];
const ON_DEFAULT_BRANCH = ['schedule', 'workflow_run'];
const nameUnder = (prefix, ref) => ref.startsWith(prefix) ? ref.slice(prefix.length) : null;
const branchOf = (ref) => nameUnder('refs/heads/', ref);
const tagOf = (ref) => nameUnder('refs/tags/', ref);
function eventCommit({ sha }) {
    const id = (0,records/* asId */.gR)(sha);
    if (id)
        return id;
    throw new errors/* CannotError */.ML(`\`GITHUB_SHA\` is ${(0,util_text/* quote */.hD)(sha)}, not a commit's full id. Outside a workflow, use the command line: \`gitwise check\`.`);
}
function defaultBranchOf({ name, payload, ref }) {
    return ((0,github_payload/* textAt */.$6)(payload, 'repository.default_branch') ?? (ON_DEFAULT_BRANCH.includes(name) ? branchOf(ref) : null));
}
function event_pullRequest({ payload }) {
    const pull = (0,github_payload/* valueAt */.fK)(payload, 'pull_request');
    const head = (0,github_payload/* idAt */.jj)(pull, 'head.sha');
    if (!head)
        return null;
    return {
        kind: 'pull-request',
        head,
        base: (0,github_payload/* idAt */.jj)(pull, 'base.sha'),
        branch: (0,github_payload/* textAt */.$6)(pull, 'head.ref'),
        baseBranch: (0,github_payload/* textAt */.$6)(pull, 'base.ref'),
        pullRequest: (0,github_payload/* readPullRequest */.DQ)(pull),
    };
}
function queueEntry(ref) {
    const [, number, start = ''] = /\/pr-(\d+)-([0-9a-f]+)$/.exec(ref) ?? [];
    return number === undefined ? undefined : { number: Number(number), start };
}
function queue({ payload, ref }) {
    const head = (0,github_payload/* idAt */.jj)(payload, 'merge_group.head_sha');
    const baseBranch = branchOf((0,github_payload/* textAt */.$6)(payload, 'merge_group.base_ref') ?? '');
    const entry = queueEntry((0,github_payload/* textAt */.$6)(payload, 'merge_group.head_ref') ?? ref);
    return head
        ? { kind: 'queue', head, base: (0,github_payload/* idAt */.jj)(payload, 'merge_group.base_sha'), branch: null, baseBranch, entry }
        : null;
}
function tagged(event, tag) {
    return tag === null ? null : { kind: 'tag', head: eventCommit(event), base: null, branch: null, tag };
}
function deletion(event) {
    return { kind: 'deletion', head: eventCommit(event), base: null, branch: null };
}
function push(event) {
    const { payload } = event;
    if ((0,github_payload/* valueAt */.fK)(payload, 'deleted') === true || (0,records/* isNullId */.JC)((0,github_payload/* textAt */.$6)(payload, 'after') ?? ''))
        return deletion(event);
    const ref = (0,github_payload/* textAt */.$6)(payload, 'ref') ?? event.ref;
    const branch = branchOf(ref);
    if (branch === null)
        return tagged(event, tagOf(ref));
    if ((0,github_payload/* textAt */.$6)(payload, 'before') === null)
        return null;
    const ends = { head: (0,github_payload/* idAt */.jj)(payload, 'after') ?? eventCommit(event), base: (0,github_payload/* idAt */.jj)(payload, 'before') };
    return QUEUE_BRANCH.test(branch)
        ? { kind: 'queue', ...ends, branch: null, entry: queueEntry(branch) }
        : { kind: 'push', ...ends, branch };
}
function workflowRun({ payload, repository }) {
    const run = (0,github_payload/* valueAt */.fK)(payload, 'workflow_run');
    const head = (0,github_payload/* idAt */.jj)(run, 'head_sha');
    if (!head)
        return null;
    const source = (0,github_payload/* textAt */.$6)(run, 'head_repository.full_name') ?? repository;
    const fromFork = (0,github_payload/* valueAt */.fK)(run, 'head_repository') === null || source.toLowerCase() !== repository.toLowerCase();
    const cause = (0,github_payload/* textAt */.$6)(run, 'event') ?? '';
    const proposed = fromFork || PROPOSALS.test(cause);
    const conclusion = (0,github_payload/* valueAt */.fK)(run, 'conclusion');
    const passed = conclusion === undefined || conclusion === 'success';
    const mayRelease = !proposed && passed && cause !== 'release';
    return { kind: 'workflow-run', head, base: null, branch: (0,github_payload/* textAt */.$6)(run, 'head_branch'), proposed, mayRelease };
}
const READERS = new Map([
    ['pull_request', event_pullRequest],
    ['pull_request_target', event_pullRequest],
    ['pull_request_review', event_pullRequest],
    ['pull_request_review_comment', event_pullRequest],
    ['merge_group', queue],
    ['push', push],
    ['create', event => tagged(event, tagOf(event.ref))],
    ['delete', deletion],
    ['release', event => tagged(event, (0,github_payload/* textAt */.$6)(event.payload, 'release.tag_name') ?? tagOf(event.ref))],
    ['workflow_run', workflowRun],
]);
function triggerOf(event) {
    const { name, ref } = event;
    const trigger = READERS.get(name)?.(event);
    if (trigger)
        return trigger;
    const branch = branchOf(ref);
    const mayRelease = branch !== null && !PROPOSALS.test(name) && !MAY_BE_OFF_BRANCH.includes(name);
    const gaps = WITHOUT_RANGE.includes(name)
        ? []
        : [`The ${(0,util_text/* quote */.hD)(name)} event names no range, so the commits since the last release were checked.`];
    return { kind: 'tip', head: eventCommit(event), base: null, branch, mayRelease, gaps };
}

;// CONCATENATED MODULE: ./src/forge/github/run.ts








function readPayload(path = '') {
    if (path === '')
        return {};
    try {
        return JSON.parse((0,decode/* decodeText */.g)((0,external_node_fs_.readFileSync)(path)).trim() || '{}');
    }
    catch (error) {
        throw new errors/* CannotError */.ML(`The event could not be read: ${(0,util_text/* quote */.hD)((0,errors/* messageOf */.bD)(error), 200)}. \`GITHUB_EVENT_PATH\` must name a JSON file.`);
    }
}
function readGitHubRun(env) {
    const event = {
        name: env.GITHUB_EVENT_NAME ?? '',
        payload: readPayload(env.GITHUB_EVENT_PATH),
        sha: env.GITHUB_SHA ?? '',
        ref: env.GITHUB_REF ?? '',
        repository: env.GITHUB_REPOSITORY ?? '',
    };
    const addresses = readAddresses(env);
    const trigger = triggerOf(event);
    return {
        trigger,
        commit: eventCommit(event),
        onTestMerge: trigger.kind === 'pull-request' && event.name !== 'pull_request_target',
        defaultBranch: defaultBranchOf(event),
        repositoryUrl: `${addresses.server}/${event.repository}`,
        forge: env.GITEA_ACTIONS ? 'gitea' : null,
        tokenUser: 'x-access-token',
        workspace: (0,external_node_path_.resolve)(env.GITHUB_WORKSPACE ?? ''),
        temp: (0,external_node_path_.resolve)(env.RUNNER_TEMP || (0,external_node_os_.tmpdir)()),
        env: { ...env, INPUT_TOKEN: undefined },
        cures: {
            refused: 'Give the job the permission `contents: read`, pass a `token` that has it',
            noRoom: 'See that `RUNNER_TEMP` has room and can be written',
            fullCheckout: 'check out with `fetch-depth: 0`',
        },
        connect: async (access) => (await Promise.all(/* import() */[__nccwpck_require__.e(413), __nccwpck_require__.e(293)]).then(__nccwpck_require__.bind(__nccwpck_require__, 9293))).connect(addresses, event, access),
    };
}

;// CONCATENATED MODULE: ./src/forge/gitlab.ts

const DRAFT_PREFIX = /^(?:(?:draft:|\[draft\]|\(draft\))\s*)+/i;
const CUT_DESCRIPTION = 'GitLab gives only the start of a long description, so its footers may be missing.';
function mergeRequest(env, commit) {
    const read = (name) => env[`CI_MERGE_REQUEST_${name}`] ?? '';
    return {
        kind: 'pull-request',
        head: idIn(env, 'CI_MERGE_REQUEST_SOURCE_BRANCH_SHA') ?? commit,
        base: idIn(env, 'CI_MERGE_REQUEST_DIFF_BASE_SHA'),
        branch: read('SOURCE_BRANCH_NAME') || null,
        baseBranch: read('TARGET_BRANCH_NAME') || null,
        pullRequest: pullRequestOf(read('IID'), {
            title: read('TITLE').replace(DRAFT_PREFIX, ''),
            description: read('DESCRIPTION'),
            draft: read('DRAFT') === 'true' || DRAFT_PREFIX.test(read('TITLE')),
            labels: read('LABELS').split(',').filter(Boolean),
            ...(read('DESCRIPTION_IS_TRUNCATED') === 'true' && { gap: CUT_DESCRIPTION }),
        }),
    };
}
function externalPullRequest(env, commit) {
    return {
        kind: 'pull-request',
        head: commit,
        base: idIn(env, 'CI_EXTERNAL_PULL_REQUEST_TARGET_BRANCH_SHA'),
        branch: env.CI_EXTERNAL_PULL_REQUEST_SOURCE_BRANCH_NAME || null,
        baseBranch: env.CI_EXTERNAL_PULL_REQUEST_TARGET_BRANCH_NAME || null,
        pullRequest: pullRequestOf(env.CI_EXTERNAL_PULL_REQUEST_IID),
    };
}
function gitlab_triggerOf(env, commit) {
    if (env.CI_MERGE_REQUEST_IID)
        return mergeRequest(env, commit);
    if (env.CI_EXTERNAL_PULL_REQUEST_IID)
        return externalPullRequest(env, commit);
    const before = idIn(env, 'CI_COMMIT_BEFORE_SHA');
    return refTrigger(commit, { tag: env.CI_COMMIT_TAG, branch: env.CI_COMMIT_BRANCH, before });
}
function parentUrls({ CI_MERGE_REQUEST_PROJECT_URL: page, CI_REPOSITORY_URL: own = '' }) {
    if (!page || !URL.canParse(page))
        return [];
    const [parent, job] = [new URL(`${page}.git`), URL.canParse(own) ? new URL(own) : null];
    if (!job?.password || job.origin !== parent.origin)
        return [page];
    return [Object.assign(parent, { username: job.username, password: job.password }).href, page];
}
function readGitLabJob(env) {
    const commit = requiredIdIn(env, 'CI_COMMIT_SHA');
    const trigger = gitlab_triggerOf(env, commit);
    const { CI_PROJECT_ID: project, CI_MERGE_REQUEST_PROJECT_ID: target } = env;
    return {
        trigger,
        commit,
        onTestMerge: trigger.head !== commit,
        defaultBranch: env.CI_DEFAULT_BRANCH || null,
        forge: 'gitlab',
        workspace: env.CI_PROJECT_DIR,
        webUrl: env.CI_PROJECT_URL,
        cloneUrl: env.CI_REPOSITORY_URL,
        ...(project && target && project !== target && { parentUrls: parentUrls(env) }),
        cures: {
            refused: "See that the job's token may read the repository",
            fullCheckout: 'set the variable `GIT_DEPTH: 0`',
        },
        afterEditing: 'After editing the title or the labels, run a new pipeline. GitLab starts none, and a retried job sees the old ones.',
    };
}

;// CONCATENATED MODULE: ./src/forge/systems.ts




const CI_SYSTEMS = {
    github: readGitHubRun,
};
const JOB_SYSTEMS = [
    { name: 'GitLab CI', variable: 'GITLAB_CI', read: readGitLabJob },
    { name: 'Bitbucket Pipelines', variable: 'BITBUCKET_BUILD_NUMBER', read: readBitbucketJob },
    { name: 'Azure Pipelines', variable: 'TF_BUILD', read: readAzureJob },
];

// EXTERNAL MODULE: ./src/git/tree.ts
var tree = __nccwpck_require__(5090);
;// CONCATENATED MODULE: ./src/git/contents.ts

async function readTypeAt({ git, fetchTrees }, commit, path) {
    await fetchTrees?.([commit]);
    const { stdout } = await git.attempt(['cat-file', '-t', `${commit}:${path}`]);
    return stdout.toString().trim() || null;
}
async function readFileAt({ git }, commit, path) {
    return (await git.attempt(['cat-file', 'blob', `${commit}:${path}`])).stdout;
}
async function readFilesAt(repository, commit, paths) {
    if (paths.length === 0)
        return new Map();
    const contents = await readObjects(repository, paths.map(path => `${commit}:${path}`));
    return new Map(paths.map((path, at) => [path, contents[at]?.toString() ?? '']));
}
async function findLines({ git }, commit, wanted, paths) {
    const options = ['-z', '-n', '-I', '-F', '--no-color', '--no-column', '--no-recurse-submodules'];
    const output = await git
        .with({ options: ['--literal-pathspecs'] })
        .lookUp(['grep', ...options, '-e', wanted, commit, '--', ...paths]);
    return (output?.split('\n') ?? []).map(found => {
        const [where = '', line, text = ''] = found.split('\0');
        return { path: where.slice(commit.length + 1), line: Number(line), text };
    });
}

// EXTERNAL MODULE: ./src/util/folders.ts
var folders = __nccwpck_require__(3269);
;// CONCATENATED MODULE: ./src/forge/workspace.ts







async function openWorkspace({ workspace, env }, directory) {
    const wanted = (0,external_node_path_.resolve)(workspace, directory);
    const existing = (0,folders/* withAncestors */.f)(wanted).find(path => (0,external_node_fs_.existsSync)(path)) ?? workspace;
    const cwd = (0,external_node_fs_.realpathSync)(existing);
    const top = (0,external_node_fs_.existsSync)(workspace) ? (0,external_node_fs_.realpathSync)(workspace) : workspace;
    const checkout = await (0,git_checkout/* findCheckout */.I8)(cwd, top, env);
    const root = checkout?.root ?? top;
    const folder = (0,external_node_path_.relative)(root, (0,external_node_path_.join)(cwd, (0,external_node_path_.relative)(existing, wanted))).replaceAll(external_node_path_.sep, '/');
    return { checkout, root, folder };
}
async function requireFolder({ root, folder }, repository, commit) {
    if (folder === '' || (0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, folder)))
        return;
    if ((await readTypeAt(repository, commit, folder)) === 'tree')
        return;
    throw new errors/* UsageError */.eb(`The input \`working-directory\` names ${(0,util_text/* quote */.hD)(folder, 200)}, which is neither in the workspace nor in the commit. Correct the path.`);
}

// EXTERNAL MODULE: ./src/util/clock.ts
var clock = __nccwpck_require__(7110);
// EXTERNAL MODULE: ./src/config/load.ts
var config_load = __nccwpck_require__(1036);
;// CONCATENATED MODULE: ./src/tasks/load-config.ts









const toPosix = (path) => path.split(external_node_path_.sep).join('/');
function readFromDisk(path) {
    try {
        const stats = (0,external_node_fs_.statSync)(path, { throwIfNoEntry: false });
        if (!stats?.isFile())
            return null;
        if (stats.size > limits/* LIMITS */.b1.configBytes)
            throw new errors/* UsageError */.eb(`${(0,util_text/* quote */.hD)(path, 200)} is past the limit of 1 MiB for a config. Shorten it.`);
        return (0,decode/* decodeText */.g)((0,external_node_fs_.readFileSync)(path));
    }
    catch (error) {
        if (error instanceof errors/* UsageError */.eb)
            throw error;
        if (!(0,external_node_fs_.existsSync)(path))
            return null;
        throw new errors/* UsageError */.eb(`${(0,util_text/* quote */.hD)(path, 200)} cannot be read: ${(0,util_text/* quote */.hD)((0,errors/* messageOf */.bD)(error), 200)}. Check its permissions.`);
    }
}
function diskSource(root, rest) {
    return { ...rest, read: path => Promise.resolve(readFromDisk((0,external_node_path_.resolve)(root, path))) };
}
async function stagedProject(repository) {
    const [opened, { readIndex, readProject }] = await Promise.all([repository(), Promise.resolve(/* import() */).then(__nccwpck_require__.bind(__nccwpck_require__, 5090))]);
    return opened ? readProject(opened, await readIndex(opened)) : { texts: new Map(), packages: [] };
}
async function tagsIn(repository) {
    return repository ? (await (await Promise.resolve(/* import() */).then(__nccwpck_require__.bind(__nccwpck_require__, 8568))).readRefs(repository)).tags : new Map();
}
function namesIn(folder) {
    try {
        return readdirSync(folder).sort();
    }
    catch {
        return [];
    }
}
async function loadNamed(file, source, overrides) {
    const text = await source.read(file);
    if (text === null)
        throw new errors/* UsageError */.eb(`The config file ${(0,util_text/* quote */.hD)(file, 200)} does not exist. Correct the path, or leave it out to use the defaults.`);
    return (0,config_load/* configFrom */.DU)(await (0,config_load/* namedLayers */.CI)(file, text, source), overrides);
}
function load_config_placeOf(cwd) {
    const folder = realpathSync(cwd);
    return { root: withAncestors(folder).find(path => existsSync(join(path, '.git'))) ?? folder, folder };
}
async function loadConfigFromDisk({ cwd, file, overrides, repository, inHook = false, cache, }) {
    const { root, folder } = load_config_placeOf(cwd);
    const source = diskSource(root, {
        packages: async () => (await stagedProject(repository)).packages,
        readRemote: async (remote) => (await __nccwpck_require__.e(/* import() */ 621).then(__nccwpck_require__.bind(__nccwpck_require__, 5621))).readSharedConfig(remote, await repository(), inHook),
    });
    if (file === undefined) {
        const find = (from) => findLayers(from, toPosix(relative(root, folder)));
        const layers = cache ? rememberedLayers(cache, `${root}\0${folder}`, source, find) : find(source);
        return configFrom(await layers, overrides);
    }
    const inside = relative(root, resolve(folder, file));
    return loadNamed(toPosix(inside.startsWith('..') ? resolve(folder, file) : inside), source, overrides);
}
async function withReleaseFromDisk(config, { cwd, overrides, repository }) {
    const { withImportedRelease } = await __nccwpck_require__.e(/* import() */ 383).then(__nccwpck_require__.bind(__nccwpck_require__, 8383));
    const { root, folder } = load_config_placeOf(cwd);
    const source = {
        read: path => Promise.resolve(readFromDisk(resolve(root, path))),
        list: path => namesIn(resolve(root, path)).map(name => path + name),
        preload: () => Promise.resolve(),
        project: () => stagedProject(repository),
        tags: async () => tagsIn(await repository()),
    };
    return withImportedRelease(config, overrides, source, toPosix(relative(root, folder)));
}
async function commitSource(repository, commit) {
    const { readFiles, readProject, readTree } = await Promise.resolve(/* import() */).then(__nccwpck_require__.bind(__nccwpck_require__, 5090));
    const tree = await readTree(repository, commit);
    const texts = new Map();
    const preload = async (paths) => {
        const missing = paths.filter(path => !texts.has(path));
        for (const [path, bytes] of await readFiles(repository, tree, missing))
            texts.set(path, (0,decode/* decodeText */.g)(bytes));
    };
    const project = async () => {
        const found = await readProject(repository, tree);
        for (const [path, text] of found.texts)
            texts.set(path, text);
        return found;
    };
    return {
        has: path => tree.has(path),
        read: path => preload([path]).then(() => texts.get(path) ?? null),
        list: folder => [...tree.keys()].filter(path => path.startsWith(folder) && !path.includes('/', folder.length)),
        preload,
        project,
        packages: async () => (await project()).packages,
    };
}
async function loadConfigAt(repository, commit, { folder, file, text, readRemote, diskRoot, overrides, tags }) {
    const [files, { releasePlaces, withImportedRelease }] = await Promise.all([
        commitSource(repository, commit),
        __nccwpck_require__.e(/* import() */ 383).then(__nccwpck_require__.bind(__nccwpck_require__, 8383)),
    ]);
    const source = { ...files, readRemote };
    const named = file && external_node_path_.posix.join(folder, toPosix((0,external_node_path_.isAbsolute)(file) ? (0,external_node_path_.relative)(diskRoot, file) : file));
    await source.preload([...(named ? [named] : (0,config_load/* configPlaces */.fu)(folder)), ...releasePlaces(folder, source)]);
    async function load() {
        if (text)
            return (0,config_load/* configFrom */.DU)((await (0,config_load/* readOwn */.jU)(config_load/* CONFIG_INPUT */.sR, text, source, folder)) ?? [], overrides);
        if (!file)
            return (0,config_load/* configFrom */.DU)(await (0,config_load/* findLayers */.Yt)(source, folder), overrides);
        return named && source.has(named)
            ? loadNamed(named, source, overrides)
            : loadNamed(toPosix(file), diskSource(diskRoot, source), overrides);
    }
    const config = await load();
    return withImportedRelease(config, overrides, { ...source, tags: () => Promise.resolve(tags) }, folder);
}

// EXTERNAL MODULE: ./src/tasks/check/check.ts + 37 modules
var check_check = __nccwpck_require__(3456);
;// CONCATENATED MODULE: ./src/tasks/check/ci.ts









async function withCurrentPullRequest(request, { lint, ignore }, run, access) {
    const { pullRequest, gaps } = request;
    const needsLabels = ignore.labels.length > 0;
    if (!pullRequest || !run.connect || (lint === 'commits' && !needsLabels))
        return request;
    try {
        const api = await run.connect(access);
        const { title, description, draft, labels } = (await api.readPullRequest(pullRequest.number)) ?? pullRequest;
        return { ...request, pullRequest: { ...pullRequest, title, description, draft, labels } };
    }
    catch (error) {
        const gap = `The ${needsLabels ? 'pull request' : 'title'} was checked as the event gave it, and may have been edited since: ${(0,errors/* messageOf */.bD)(error)}`;
        return { ...request, gaps: [...gaps, gap] };
    }
}
function withKnownTitle(config, { pullRequest }) {
    if (!pullRequest || config.lint === 'commits')
        return { config };
    if (pullRequest.title !== '')
        return { config, gap: pullRequest.gap };
    const gap = "The CI system does not give the pull request's title, so only the commits were checked.";
    return { config: { ...config, lint: 'commits' }, gap };
}
const dependsOnTip = ({ report: { release } }) => [release, ...release.packages].some(({ due, notDue }) => due || notDue?.code === 'off-branch');
async function checkCiRun(system, env, options, access) {
    return checkRun(CI_SYSTEMS[system](env), options, access);
}
async function checkRun(run, options, access) {
    const workspace = await openWorkspace(run, options.workingDirectory);
    const { checkout, root, folder } = workspace;
    const history = await openHistory(checkout, options, run, access);
    const { repository, configCommit } = history;
    await requireFolder(workspace, repository, configCommit);
    const loaded = await loadConfigAt(repository, configCommit, {
        folder,
        file: options.configFile,
        text: options.configText,
        readRemote: async (file) => (await __nccwpck_require__.e(/* import() */ 621).then(__nccwpck_require__.bind(__nccwpck_require__, 5621))).fetchSharedConfig(file, run, access),
        diskRoot: (0,external_node_path_.join)(root, folder),
        overrides: options.overrides,
        tags: history.tags,
    });
    const mode = loaded.mode ?? options.defaultMode ?? null;
    const release = { ...loaded.release, forge: loaded.release.forge ?? run.forge ?? undefined };
    const { config, gap: titleGap } = withKnownTitle({ ...loaded, mode, release }, history.request);
    const request = await withCurrentPullRequest(history.request, config, run, access);
    const readLabels = labelReader(run, request, access);
    const now = (0,clock/* currentTime */.$)(run.env);
    const check = ({ repository, tags, branchTip }) => (0,check_check/* checkRepository */.n)(repository, config, request, { now, folder, readLabels, tags, branchTip });
    const first = await check(history);
    const { moved, gap } = (dependsOnTip(first) ? await history.confirmTip?.() : undefined) ?? {};
    const checked = moved ? await check(moved) : first;
    checked.report.gaps.push(...[titleGap, gap].filter(each => each !== undefined));
    return { ...checked, run, history: moved ?? history, config, request, folder };
}
async function commentOn({ run, request: { pullRequest }, folder }, text, access) {
    if (!pullRequest || !run.connect)
        return null;
    try {
        await (await run.connect(access)).keepComment({ pullRequest: pullRequest.number, folder, text });
        return null;
    }
    catch (error) {
        return `The comment was not posted: ${(0,errors/* messageOf */.bD)(error)}`;
    }
}

// EXTERNAL MODULE: ./src/util/nearest.ts
var nearest = __nccwpck_require__(9318);
// EXTERNAL MODULE: ./src/config/choices.ts
var choices = __nccwpck_require__(4402);
;// CONCATENATED MODULE: ./src/config/overrides.ts




function refuse(name, text, expected, close) {
    return new errors/* UsageError */.eb(`${name} must be ${expected}, not ${(0,util_text/* quote */.hD)(text)}.${close ? ` Did you mean \`${close}\`?` : ''}`);
}
function parseChoice(name, text, choices) {
    const choice = choices.find(candidate => candidate === text.trim().toLowerCase());
    if (choice === undefined)
        throw refuse(name, text, (0,util_text/* listing */.RR)(choices, { last: 'or' }), (0,nearest/* nearest */.p)(text, choices));
    return choice;
}
function parseBoolean(name, text) {
    return parseChoice(name, text, ['true', 'false']) === 'true';
}
function parseCount(name, text, most = Number.MAX_SAFE_INTEGER) {
    if (/^\d+$/.test(text.trim()) && Number(text) <= most)
        return Number(text);
    throw refuse(name, text, most === Number.MAX_SAFE_INTEGER ? 'a whole number' : `a whole number from 0 to ${most}`);
}
function formed(name, text, { pattern, expected }) {
    if (!pattern.test(text))
        throw refuse(name, text, expected);
    return text;
}
function list(text) {
    return (0,util_text/* splitList */.ry)(text.replace(/^\[(.*)\]$/s, '$1')).map(item => item.replace(/^- +/, '').replace(/^(['"])(.*)\1$/, '$2'));
}
const OVERRIDES = {
    preset: (name, text) => ({ preset: parseChoice(name, text, choices/* PRESETS */.fG) }),
    strict: (name, text) => ({ mode: parseBoolean(name, text) ? 'strict' : 'warning' }),
    'fail-on-warnings': (name, text) => ({ 'fail-on-warnings': parseBoolean(name, text) }),
    'min-score': (name, text) => ({
        rules: { 'body-quality': { level: 'error', min: parseCount(name, text, 100) } },
    }),
    lint: (name, text) => ({ lint: parseChoice(name, text, choices/* LINT_TARGETS */.Vq) }),
    types: (name, text) => ({
        types: list(text).map(type => formed(`Each item of ${name}`, type, choices/* FORMS */.yY.type)),
    }),
    scopes: (_, text) => ({ scopes: list(text) }),
    'tag-prefix': (name, text) => ({ release: { 'tag-prefix': formed(name, text, choices/* FORMS */.yY.tagPrefix) } }),
    prerelease: (name, text) => ({
        release: { prerelease: formed(name, text, choices/* FORMS */.yY.prerelease), isPrereleaseForced: true },
    }),
    'release-branches': (_, text) => ({ release: { branches: list(text) } }),
    'squash-lines': (name, text) => ({ release: { 'squash-lines': parseBoolean(name, text) } }),
    'zero-major': (name, text) => ({ release: { 'zero-major': parseChoice(name, text, choices/* ZERO_MAJORS */.Qe) } }),
};
const OVERRIDE_NAMES = Object.keys(OVERRIDES);
function overrideLayers(given, describe) {
    return Object.entries(OVERRIDES).flatMap(([name, read]) => {
        const text = given[name]?.trim();
        return text ? [{ origin: describe(name), settings: read(describe(name), text) }] : [];
    });
}

;// CONCATENATED MODULE: ./src/action/inputs.ts


const rawInput = (name) => process.env[`INPUT_${name.toUpperCase()}`] ?? '';
const getInput = (name) => rawInput(name).trim();
const describe = (name) => `The input \`${name}\``;
function readSwitch(name, unset) {
    const text = getInput(name);
    return text === '' ? unset : parseBoolean(describe(name), text);
}
function readToken() {
    const token = getInput('token');
    if (/^[!-~]*$/.test(token))
        return token;
    throw new errors/* UsageError */.eb(`${describe('token')} has a space, a line break or another character that no token has. Check the secret that it comes from.`);
}
function readInputs() {
    const given = Object.fromEntries(OVERRIDE_NAMES.map(name => [name, getInput(name)]));
    return {
        overrides: overrideLayers(given, describe),
        configFile: getInput('config-file') || undefined,
        configText: rawInput('config').trimEnd() || undefined,
        from: getInput('from'),
        to: getInput('to'),
        comment: readSwitch('comment', false),
        jobSummary: readSwitch('job-summary', true),
        publish: readSwitch('publish', false),
        token: readToken(),
        workingDirectory: getInput('working-directory'),
    };
}

// EXTERNAL MODULE: external "os"
var external_os_ = __nccwpck_require__(857);
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/utils.js
// We use any as a valid input type
/* eslint-disable @typescript-eslint/no-explicit-any */
/**
 * Sanitizes an input into a string so it can be passed into issueCommand safely
 * @param input input to sanitize into a string
 */
function toCommandValue(input) {
    if (input === null || input === undefined) {
        return '';
    }
    else if (typeof input === 'string' || input instanceof String) {
        return input;
    }
    return JSON.stringify(input);
}
/**
 *
 * @param annotationProperties
 * @returns The command properties to send with the actual annotation command
 * See IssueCommandProperties: https://github.com/actions/runner/blob/main/src/Runner.Worker/ActionCommandManager.cs#L646
 */
function toCommandProperties(annotationProperties) {
    if (!Object.keys(annotationProperties).length) {
        return {};
    }
    return {
        title: annotationProperties.title,
        file: annotationProperties.file,
        line: annotationProperties.startLine,
        endLine: annotationProperties.endLine,
        col: annotationProperties.startColumn,
        endColumn: annotationProperties.endColumn
    };
}
//# sourceMappingURL=utils.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/command.js


/**
 * Issues a command to the GitHub Actions runner
 *
 * @param command - The command name to issue
 * @param properties - Additional properties for the command (key-value pairs)
 * @param message - The message to include with the command
 * @remarks
 * This function outputs a specially formatted string to stdout that the Actions
 * runner interprets as a command. These commands can control workflow behavior,
 * set outputs, create annotations, mask values, and more.
 *
 * Command Format:
 *   ::name key=value,key=value::message
 *
 * @example
 * ```typescript
 * // Issue a warning annotation
 * issueCommand('warning', {}, 'This is a warning message');
 * // Output: ::warning::This is a warning message
 *
 * // Set an environment variable
 * issueCommand('set-env', { name: 'MY_VAR' }, 'some value');
 * // Output: ::set-env name=MY_VAR::some value
 *
 * // Add a secret mask
 * issueCommand('add-mask', {}, 'secretValue123');
 * // Output: ::add-mask::secretValue123
 * ```
 *
 * @internal
 * This is an internal utility function that powers the public API functions
 * such as setSecret, warning, error, and exportVariable.
 */
function issueCommand(command, properties, message) {
    const cmd = new Command(command, properties, message);
    process.stdout.write(cmd.toString() + external_os_.EOL);
}
function issue(name, message = '') {
    issueCommand(name, {}, message);
}
const CMD_STRING = '::';
class Command {
    constructor(command, properties, message) {
        if (!command) {
            command = 'missing.command';
        }
        this.command = command;
        this.properties = properties;
        this.message = message;
    }
    toString() {
        let cmdStr = CMD_STRING + this.command;
        if (this.properties && Object.keys(this.properties).length > 0) {
            cmdStr += ' ';
            let first = true;
            for (const key in this.properties) {
                if (this.properties.hasOwnProperty(key)) {
                    const val = this.properties[key];
                    if (val) {
                        if (first) {
                            first = false;
                        }
                        else {
                            cmdStr += ',';
                        }
                        cmdStr += `${key}=${escapeProperty(val)}`;
                    }
                }
            }
        }
        cmdStr += `${CMD_STRING}${escapeData(this.message)}`;
        return cmdStr;
    }
}
function escapeData(s) {
    return toCommandValue(s)
        .replace(/%/g, '%25')
        .replace(/\r/g, '%0D')
        .replace(/\n/g, '%0A');
}
function escapeProperty(s) {
    return toCommandValue(s)
        .replace(/%/g, '%25')
        .replace(/\r/g, '%0D')
        .replace(/\n/g, '%0A')
        .replace(/:/g, '%3A')
        .replace(/,/g, '%2C');
}
//# sourceMappingURL=command.js.map
;// CONCATENATED MODULE: external "crypto"
var external_crypto_namespaceObject = require("crypto");
// EXTERNAL MODULE: external "fs"
var external_fs_ = __nccwpck_require__(9896);
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/file-command.js
// For internal use, subject to change.
// We use any as a valid input type
/* eslint-disable @typescript-eslint/no-explicit-any */




function issueFileCommand(command, message) {
    const filePath = process.env[`GITHUB_${command}`];
    if (!filePath) {
        throw new Error(`Unable to find environment variable for file command ${command}`);
    }
    if (!external_fs_.existsSync(filePath)) {
        throw new Error(`Missing file at path: ${filePath}`);
    }
    external_fs_.appendFileSync(filePath, `${toCommandValue(message)}${external_os_.EOL}`, {
        encoding: 'utf8'
    });
}
function prepareKeyValueMessage(key, value) {
    const delimiter = `ghadelimiter_${external_crypto_namespaceObject.randomUUID()}`;
    const convertedValue = toCommandValue(value);
    // These should realistically never happen, but just in case someone finds a
    // way to exploit uuid generation let's not allow keys or values that contain
    // the delimiter.
    if (key.includes(delimiter)) {
        throw new Error(`Unexpected input: name should not contain the delimiter "${delimiter}"`);
    }
    if (convertedValue.includes(delimiter)) {
        throw new Error(`Unexpected input: value should not contain the delimiter "${delimiter}"`);
    }
    return `${key}<<${delimiter}${external_os_.EOL}${convertedValue}${external_os_.EOL}${delimiter}`;
}
//# sourceMappingURL=file-command.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/summary.js
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const { access, appendFile, writeFile } = external_fs_.promises;
const SUMMARY_ENV_VAR = 'GITHUB_STEP_SUMMARY';
const SUMMARY_DOCS_URL = 'https://docs.github.com/actions/using-workflows/workflow-commands-for-github-actions#adding-a-job-summary';
class Summary {
    constructor() {
        this._buffer = '';
    }
    /**
     * Finds the summary file path from the environment, rejects if env var is not found or file does not exist
     * Also checks r/w permissions.
     *
     * @returns step summary file path
     */
    filePath() {
        return __awaiter(this, void 0, void 0, function* () {
            if (this._filePath) {
                return this._filePath;
            }
            const pathFromEnv = process.env[SUMMARY_ENV_VAR];
            if (!pathFromEnv) {
                throw new Error(`Unable to find environment variable for $${SUMMARY_ENV_VAR}. Check if your runtime environment supports job summaries.`);
            }
            try {
                yield access(pathFromEnv, external_fs_.constants.R_OK | external_fs_.constants.W_OK);
            }
            catch (_a) {
                throw new Error(`Unable to access summary file: '${pathFromEnv}'. Check if the file has correct read/write permissions.`);
            }
            this._filePath = pathFromEnv;
            return this._filePath;
        });
    }
    /**
     * Wraps content in an HTML tag, adding any HTML attributes
     *
     * @param {string} tag HTML tag to wrap
     * @param {string | null} content content within the tag
     * @param {[attribute: string]: string} attrs key-value list of HTML attributes to add
     *
     * @returns {string} content wrapped in HTML element
     */
    wrap(tag, content, attrs = {}) {
        const htmlAttrs = Object.entries(attrs)
            .map(([key, value]) => ` ${key}="${value}"`)
            .join('');
        if (!content) {
            return `<${tag}${htmlAttrs}>`;
        }
        return `<${tag}${htmlAttrs}>${content}</${tag}>`;
    }
    /**
     * Writes text in the buffer to the summary buffer file and empties buffer. Will append by default.
     *
     * @param {SummaryWriteOptions} [options] (optional) options for write operation
     *
     * @returns {Promise<Summary>} summary instance
     */
    write(options) {
        return __awaiter(this, void 0, void 0, function* () {
            const overwrite = !!(options === null || options === void 0 ? void 0 : options.overwrite);
            const filePath = yield this.filePath();
            const writeFunc = overwrite ? writeFile : appendFile;
            yield writeFunc(filePath, this._buffer, { encoding: 'utf8' });
            return this.emptyBuffer();
        });
    }
    /**
     * Clears the summary buffer and wipes the summary file
     *
     * @returns {Summary} summary instance
     */
    clear() {
        return __awaiter(this, void 0, void 0, function* () {
            return this.emptyBuffer().write({ overwrite: true });
        });
    }
    /**
     * Returns the current summary buffer as a string
     *
     * @returns {string} string of summary buffer
     */
    stringify() {
        return this._buffer;
    }
    /**
     * If the summary buffer is empty
     *
     * @returns {boolen} true if the buffer is empty
     */
    isEmptyBuffer() {
        return this._buffer.length === 0;
    }
    /**
     * Resets the summary buffer without writing to summary file
     *
     * @returns {Summary} summary instance
     */
    emptyBuffer() {
        this._buffer = '';
        return this;
    }
    /**
     * Adds raw text to the summary buffer
     *
     * @param {string} text content to add
     * @param {boolean} [addEOL=false] (optional) append an EOL to the raw text (default: false)
     *
     * @returns {Summary} summary instance
     */
    addRaw(text, addEOL = false) {
        this._buffer += text;
        return addEOL ? this.addEOL() : this;
    }
    /**
     * Adds the operating system-specific end-of-line marker to the buffer
     *
     * @returns {Summary} summary instance
     */
    addEOL() {
        return this.addRaw(external_os_.EOL);
    }
    /**
     * Adds an HTML codeblock to the summary buffer
     *
     * @param {string} code content to render within fenced code block
     * @param {string} lang (optional) language to syntax highlight code
     *
     * @returns {Summary} summary instance
     */
    addCodeBlock(code, lang) {
        const attrs = Object.assign({}, (lang && { lang }));
        const element = this.wrap('pre', this.wrap('code', code), attrs);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML list to the summary buffer
     *
     * @param {string[]} items list of items to render
     * @param {boolean} [ordered=false] (optional) if the rendered list should be ordered or not (default: false)
     *
     * @returns {Summary} summary instance
     */
    addList(items, ordered = false) {
        const tag = ordered ? 'ol' : 'ul';
        const listItems = items.map(item => this.wrap('li', item)).join('');
        const element = this.wrap(tag, listItems);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML table to the summary buffer
     *
     * @param {SummaryTableCell[]} rows table rows
     *
     * @returns {Summary} summary instance
     */
    addTable(rows) {
        const tableBody = rows
            .map(row => {
            const cells = row
                .map(cell => {
                if (typeof cell === 'string') {
                    return this.wrap('td', cell);
                }
                const { header, data, colspan, rowspan } = cell;
                const tag = header ? 'th' : 'td';
                const attrs = Object.assign(Object.assign({}, (colspan && { colspan })), (rowspan && { rowspan }));
                return this.wrap(tag, data, attrs);
            })
                .join('');
            return this.wrap('tr', cells);
        })
            .join('');
        const element = this.wrap('table', tableBody);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds a collapsable HTML details element to the summary buffer
     *
     * @param {string} label text for the closed state
     * @param {string} content collapsable content
     *
     * @returns {Summary} summary instance
     */
    addDetails(label, content) {
        const element = this.wrap('details', this.wrap('summary', label) + content);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML image tag to the summary buffer
     *
     * @param {string} src path to the image you to embed
     * @param {string} alt text description of the image
     * @param {SummaryImageOptions} options (optional) addition image attributes
     *
     * @returns {Summary} summary instance
     */
    addImage(src, alt, options) {
        const { width, height } = options || {};
        const attrs = Object.assign(Object.assign({}, (width && { width })), (height && { height }));
        const element = this.wrap('img', null, Object.assign({ src, alt }, attrs));
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML section heading element
     *
     * @param {string} text heading text
     * @param {number | string} [level=1] (optional) the heading level, default: 1
     *
     * @returns {Summary} summary instance
     */
    addHeading(text, level) {
        const tag = `h${level}`;
        const allowedTag = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'].includes(tag)
            ? tag
            : 'h1';
        const element = this.wrap(allowedTag, text);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML thematic break (<hr>) to the summary buffer
     *
     * @returns {Summary} summary instance
     */
    addSeparator() {
        const element = this.wrap('hr', null);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML line break (<br>) to the summary buffer
     *
     * @returns {Summary} summary instance
     */
    addBreak() {
        const element = this.wrap('br', null);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML blockquote to the summary buffer
     *
     * @param {string} text quote text
     * @param {string} cite (optional) citation url
     *
     * @returns {Summary} summary instance
     */
    addQuote(text, cite) {
        const attrs = Object.assign({}, (cite && { cite }));
        const element = this.wrap('blockquote', text, attrs);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML anchor tag to the summary buffer
     *
     * @param {string} text link text/content
     * @param {string} href hyperlink
     *
     * @returns {Summary} summary instance
     */
    addLink(text, href) {
        const element = this.wrap('a', text, { href });
        return this.addRaw(element).addEOL();
    }
}
const _summary = new Summary();
/**
 * @deprecated use `core.summary`
 */
const markdownSummary = (/* unused pure expression or super */ null && (_summary));
const summary = _summary;
//# sourceMappingURL=summary.js.map
;// CONCATENATED MODULE: ./src/action/toolkit.ts




;// CONCATENATED MODULE: ./src/action/runner.ts








const SUMMARY_BYTES = limits/* MIB */.D6 - 1000;
function say(text) {
    process.stdout.write(logLine(text) + external_node_os_.EOL);
}
function debug(text) {
    issueCommand('debug', {}, inert(text));
}
function hide(secret) {
    issueCommand('add-mask', {}, secret);
}
function annotate({ level, title, lines, file, line }) {
    issueCommand(level, { title: inert(title), file: file && inert(file), line }, lines.map(inert).join('\n'));
}
function setOutputs(outputs) {
    for (const [name, value] of Object.entries(outputs))
        if (process.env.GITHUB_OUTPUT)
            issueFileCommand('OUTPUT', prepareKeyValueMessage(name, value));
        else
            issueCommand('set-output', { name }, value);
}
async function writeSummary(text) {
    if (!process.env.GITHUB_STEP_SUMMARY)
        return null;
    try {
        await summary.addRaw(text(SUMMARY_BYTES)).write();
        return null;
    }
    catch (error) {
        return `The job summary could not be written: ${(0,util_text/* quote */.hD)((0,errors/* messageOf */.bD)(error), 200)}. Set \`job-summary: false\` to do without it.`;
    }
}
function saverIn(temp) {
    let folder;
    return (name, text) => {
        try {
            (0,external_node_fs_.mkdirSync)(temp, { recursive: true });
            const path = (0,external_node_path_.join)((folder ??= (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(temp, 'gitwise-'))), name);
            (0,external_node_fs_.writeFileSync)(path, text);
            return path;
        }
        catch (error) {
            throw new errors/* CannotError */.ML(`${name} could not be written: ${(0,util_text/* quote */.hD)((0,errors/* messageOf */.bD)(error), 200)}. See that \`RUNNER_TEMP\` has room and can be written.`);
        }
    };
}

;// CONCATENATED MODULE: ./src/action/run.ts







async function checkAndShow(patience, lasting) {
    const inputs = readInputs();
    const access = { token: inputs.token, patience, say: say, hide: hide };
    const found = await checkCiRun('github', process.env, inputs, access);
    const published = inputs.publish
        ? await (await __nccwpck_require__.e(/* import() */ 209).then(__nccwpck_require__.bind(__nccwpck_require__, 9209))).publishAndDescribe(found, access)
        : null;
    lasting.published = String(published?.releases.some(({ state }) => state === 'made') ?? false);
    const checked = published?.checked ?? found;
    const { report, config } = checked;
    const { repositoryUrl, temp } = checked.run;
    setOutputs({ ...renderOutputs(checked, repositoryUrl, saverIn(temp)), ...lasting });
    const { preset, failOnWarnings } = config;
    const mode = config.mode ?? 'warning';
    const top = published?.summary ?? '';
    const markdown = (maxBytes) => top +
        renderSummary(report, {
            repositoryUrl,
            forge: config.release.forge,
            mode,
            preset,
            failOnWarnings,
            maxBytes: maxBytes - Buffer.byteLength(top),
        });
    const warnings = [
        ...(published?.warnings ?? []),
        inputs.jobSummary ? await writeSummary(markdown) : null,
        inputs.comment ? await commentOn(checked, markdown, access) : null,
    ].filter(warning => warning !== null);
    const { annotations, lines } = renderLog(report, config, warnings);
    if (published?.failure)
        annotate(errorAnnotation(published.failure));
    for (const annotation of annotations)
        annotate(annotation);
    for (const line of [...lines, ...(published?.lines ?? [])])
        say(line);
    return published?.failure || (mode === 'strict' && !report.valid) ? 1 : 0;
}
async function run(patience) {
    const lasting = { published: 'false' };
    try {
        return await checkAndShow(patience, lasting);
    }
    catch (error) {
        if (error instanceof Error && !(error instanceof errors/* GitwiseError */.x7))
            debug(error.stack ?? '');
        annotate(errorAnnotation(error));
        try {
            setOutputs({ ...NO_RESULT, ...lasting });
        }
        catch {
            say('The outputs could not be written.');
        }
        return 1;
    }
}

;// CONCATENATED MODULE: ./src/action/index.ts



(0,v8/* setV8Flag */.N)('regexp-tier-up-ticks', 0, 1);
process.exitCode = 1;
void run(limits/* PATIENCE */.aZ).then(status => (process.exitCode = status));

module.exports = __webpack_exports__;
/******/ })()
;