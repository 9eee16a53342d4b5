import { expect, test } from '@jest/globals'
import { compareTrees } from '../support/api.js'

const pom = (more = '') => `<project><artifactId>kiln</artifactId><packaging>jar</packaging>${more}</project>`

/** A file for each part between `§`, named after its first type. */
function tree(listing, build = { 'pom.xml': pom() }, folder = '') {
  const files = listing.split('§').flatMap(part => {
    const name = /(?:class|interface|enum|record) (\w+)/.exec(part)?.[1]
    const own = /package ([\w.]+);/.exec(part)?.[1]
    if (part.includes('module ')) return [['module-info', part]]
    if (!name) return own ? [[`${own.replaceAll('.', '/')}/package-info`, part]] : []
    return [[`${(own ?? 'kiln').replaceAll('.', '/')}/${name}`, own ? part : `package kiln; ${part}`]]
  })
  return {
    ...build,
    ...Object.fromEntries(files.map(([path, text]) => [`${folder}src/main/java/${path}.java`, text])),
  }
}

/** `«old|new»` marks what changes. */
const edit = (source, ...rest) =>
  compareTrees(
    tree(source.replace(/«(.*?)\|.*?»/gs, '$1'), ...rest),
    tree(source.replace(/«.*?\|(.*?)»/gs, '$1'), ...rest),
  )

test.each([
  ['«public class K {}|»', 'K was removed'],
  ['«public|» class K {}', 'K is no longer public'],
  ['public class K { «public static class Fan {}|» }', 'K.Fan was removed'],
  ['public class K { «protected void on() {}|» }', 'K.on() was removed'],
  ['public class K { «public|protected» void on() {} }', 'K.on() is now protected'],
  ['public class K { public void on(«int|long» heat) {} }', 'K.on(int) was removed'],
  ['public class K { «|public K(int a) {}» }', 'K.K() was removed'],
  ['public class K { public «int|long» heat() {} }', 'K.heat() changed its result from `int` to `long`'],
  [
    'public class K { public void on(List<«A|B»> a) {} }',
    'K.on(List) changed the parameter `a` from `List<A>` to `List<B>`',
  ],
  ['import «javax|jakarta».a.R; public class K { public R r; }', 'K.r changed its type within `R`'],
  [
    'public class K { public void on(int«...|[]» a) {} }',
    'K.on(int[]) no longer takes any number of arguments',
  ],
  ['public class K { public void on() «|throws IOException» {} }', 'K.on() now throws `IOException`'],
  [
    'public class K { public void on() «throws E|» {} } § public class E extends Exception {}',
    'K.on() no longer throws `E`',
  ],
  ['public class E extends «Runtime|»Exception {}', 'E is now a checked exception'],
  ['public class K { public «|static» void on() {} }', 'K.on() is now static'],
  ['public class K { public «|final» void on() {} }', 'K.on() is now final'],
  ['public class K { public «|final» int a; }', 'K.a is now final'],
  ['public «|final» class K {}', 'K is now final'],
  ['public «|sealed» interface K «|permits L» {} § final class L implements K {}', 'K is now sealed'],
  ['public «class|interface» K {}', 'K changed from a class to an interface'],
  ['public class K «implements Serializable|» {}', 'K can no longer be used as `Serializable`'],
  ['public class K implements Supplier<«A|B»> {}', 'K can no longer be used as `Supplier<A>`'],
  ['public class K<T«| extends Number»> {}', 'K now needs `T` to be `Number`'],
  [
    'public interface K { «|void on();» } § public interface L extends K {}',
    'K.on() is a new abstract method, which implementers lack',
  ],
  ['public interface K { «default|» void on()« {}|;» }', 'K.on() has lost its default'],
  ['class B { «public void on() {}|» } § public class K extends B {}', 'K.on() was removed'],
  ['public interface K «|extends Closeable» {}', 'K now needs its implementers to have `close`'],
  ['public enum E { A«, B|» }', 'E.B was removed'],
  ['public record R(int «a|b») {}', 'R.a() was removed'],
  ['public @interface A { «|int value();» }', 'A.value() is new, and has no default'],
  ['@Target({TYPE«, METHOD|»}) public @interface A {}', 'A can no longer stand on a `METHOD`'],
  ['@Getter public class K { «private int heat;|» }', 'K.getHeat() was removed'],
  ['module kiln { «exports kiln;|» } § public class K {}', 'kiln was removed'],
])('%s is a break', async (source, reason) => {
  expect(await edit(source)).toMatchObject({ breaks: [reason], gaps: [] })
})

test.each([
  'public class K { «void a() {} private int b;|» }',
  'public final class K { «protected void on() {}|» }',
  'public class K { private K() {} public «|final» void on() {} }',
  'public class K { public void on(int a) {} «|public void on() {}» }',
  'public class K { public void on(«int a[]|final @Min(1) int... b») {} }',
  'import java.util.List; public class K { public «java.util.|»List<String> a; }',
  'public class K<«T|U»> { public «T|U» a(List<«T|U»> b) {} }',
  'public class K«|<T>» { public void a(«Object|T» b) {} }',
  'public class K<T extends «ArrayList|List»<String>> {}',
  'public class K { public static void a(List<«|? extends »Number> b) {} }',
  'public class K { public void on() «|throws IllegalStateException, Unknown» {} }',
  'public class K { public void on() throws IOException«|, EOFException» {} }',
  'public class K { «@Override public String toString() {}|» }',
  'public class K extends Thread { «@Override public void run() {}|» }',
  'public class K «|extends clay.Base» { «public void on() {}|» }',
  'public class K extends B<String> { «public void on(String a) {}|» } § public class B<T> { «|public void on(T a) {}» }',
  'public class K «implements Closeable|extends B» {} § «|abstract class B implements Closeable {}»',
  'public class K implements «AutoCloseable|Closeable» {}',
  'public class K «extends B|» {} § class B {}',
  'public class K extends B { «|@Override public K on() {}» } § public class B { public B on() {} }',
  'public abstract class K { «public|protected» K() {} }',
  'public interface K { «|default void on() {} static void of() {} boolean equals(Object a);» }',
  'public interface K extends Closeable { «|@Override void close();» }',
  'public sealed interface K permits L { «|void on();» } § public final class L implements K {}',
  '@DoNotImplement public interface K { «|void on();» }',
  '\n/** Not intended for external\n * implementation. */\npublic interface K { «|void on();» }',
  'public enum E { A { void a() {} }«|, B» }',
  'public class K { «@Beta public void a() {} @ApiStatus.Internal public int b;\n/** @hidden */\npublic int c;|» }',
  '@API(status = EXPERIMENTAL) public class K { «public int a;|» }',
  '«package kiln.internal; public class K {} § package kiln.impl; public class L {}|»',
  '@Internal package kiln; § «public class K {}|»',
  'module kiln { exports kiln to clay; } § «public class K {}|»',
  '«module kiln { exports kiln; }|» § public class K {}',
  '«|@Data» public class K { private boolean hot; «public boolean isHot() {} public void setHot(boolean a) {}|» }',
  '«@Getter|» public class K { private int a; «|public int getA() {}» }',
  '«|@Builder @AllArgsConstructor» public class K { «public K(int a) {} public static KBuilder builder() {}|» }',
  'public class K { String a = """\n  " }\n"""; char b = \'{\'; Class<?> c = K.class; «|public int d;» }',
])('%s is no break', async source => {
  expect(await edit(source)).toMatchObject({ breaks: [], gaps: [] })
})

test.each([
  [{ 'build.gradle.kts': 'plugins {\n  `java-library`\n}' }, '', 1],
  [{ 'settings.gradle': '', 'build.gradle': '' }, 'core/', 1],
  [
    {
      'pom.xml': pom(
        '<pluginManagement><artifactId>spring-boot-maven-plugin</artifactId></pluginManagement>',
      ),
    },
    '',
    1,
  ],
  [{}, '', 0],
  [{ 'build.gradle': 'plugins { id "application" }' }, '', 0],
  [{ 'pom.xml': pom('<artifactId>spring-boot-maven-plugin</artifactId>') }, '', 0],
  [{ 'pom.xml': pom('<maven.deploy.skip>true</maven.deploy.skip>') }, '', 0],
  [{ 'examples/pom.xml': pom() }, 'examples/', 0],
])('%j in %j', async (build, folder, count) => {
  expect((await edit('public class K { «public int a;|» }', build, folder)).breaks).toHaveLength(count)
})

test('a finding has the line of the name', async () => {
  const { changes } = await edit('/* a\n */ public class K { void a() {\n}\n«@Deprecated\npublic int b;|» }')
  expect(changes).toMatchObject([{ symbol: 'K.b', file: 'src/main/java/kiln/K.java', line: 5 }])
})

test('a module inherits its source folder', async () => {
  const build = {
    'pom.xml': '<packaging>pom</packaging><sourceDirectory>java</sourceDirectory>',
    'a/pom.xml': pom(),
  }
  const { breaks } = await compareTrees({ ...build, 'a/java/K.java': 'public class K {}' }, build)
  expect(breaks).toEqual(['K was removed'])
})

test('a type that moves to another module is not removed', async () => {
  const build = { 'a/pom.xml': pom(), 'b/pom.xml': pom().replace('kiln', 'clay') }
  const [before, after] = ['a/', 'b/'].map(folder => tree('public class K {}', build, folder))
  expect((await compareTrees(before, after)).breaks).toEqual([])
})

test.each([
  'public class K { «public void on() {}|void (» }',
  'public class K extends B { «public void on() {}|» } § class B { «|void (» }',
])('%s gives a gap and no break', async source => {
  const { breaks, gaps } = await edit(source)
  expect(breaks).toEqual([])
  expect(gaps[0]).toMatchObject({ problem: 'does not parse' })
})
