import { expect, test } from '@jest/globals'
import { singular, splitCamelCase, stem } from '../../src/util/words.js'

test.each(['fix fixes fixed fixing', 'copy copies copied', 'use uses used using', 'drop drops dropped'])(
  '%s share a stem',
  forms => {
    expect(new Set(forms.split(' ').map(stem)).size).toBe(1)
  },
)

test('a plural loses its ending, and a singular in "s" does not', () => {
  expect(['entries', 'carts', 'class', 'status'].map(singular)).toEqual(['entry', 'cart', 'class', 'status'])
})

test('camel case is split before a capital, but not inside an acronym', () => {
  expect(splitCamelCase('toUtf8String parseURL größeÄndern')).toBe('to Utf8 String parse URL größe Ändern')
})
