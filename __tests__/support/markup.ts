import MarkdownIt from 'markdown-it'

const markdown = new MarkdownIt({ html: true })

/** What Markdown would make live: the HTML tags, the links' addresses, and the mentions outside code. */
export function liveParts(text) {
  const tokens = markdown.parse(text, {}).flatMap(token => [token, ...(token.children ?? [])])
  const ofType = pattern => tokens.filter(({ type }) => pattern.test(type))
  return {
    tags: [
      ...new Set(ofType(/^html_/).flatMap(({ content }) => content.match(/(?<=<)[^/\s>]+/g) ?? [])),
    ].sort(),
    links: ofType(/^(?:link_open|image)$/).map(token => token.attrGet('href') ?? token.attrGet('src')),
    mentions: ofType(/^text$/).flatMap(
      ({ content }) => content.match(/(?<![A-Za-z0-9])@[A-Za-z0-9]\w*/g) ?? [],
    ),
    headings: tokens.flatMap((token, at) => (token.type === 'heading_open' ? [tokens[at + 1].content] : [])),
  }
}
