// Compiles GLSL for the Quest 3's GPU, the Adreno 740, with Mesa's driver: under qemu, on a device that does nothing.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { CACHE } from '../cache.js';
import { weigh } from './weigh.js';

const HOME = join(CACHE, 'adreno');
const ROOT = join(HOME, 'root');
const LIBRARIES = join(ROOT, 'usr/lib/aarch64-linux-gnu');
const QEMU = 'qemu-aarch64';
const beside = (name) => fileURLToPath(new URL(name, import.meta.url));

const DRIVER_SETTINGS = {
  PYTHONHOME: join(ROOT, 'usr'),
  __EGL_VENDOR_LIBRARY_FILENAMES: join(ROOT, 'usr/share/glvnd/egl_vendor.d/50_mesa.json'),
  MESA_LOADER_DRIVER_OVERRIDE: 'msm',
  MESA_SHADER_CACHE_DISABLE: 'true',
  GALLIUM_THREAD: '0',
  FD_GPU_ID: '740',
  FD_MESA_DEBUG: 'shaderdb,serialc',
  IR3_SHADER_DEBUG: 'fs,vs',
};

/** Fetches the compiler the first time, or throws with what is missing. */
export function requireCompiler() {
  const refuse = (cause) => {
    throw new Error(`Shader work cannot be counted: ${cause}\nAdd --skip-shader-work to measure the other rows.`);
  };
  const installed = existsSync(join(HOME, 'installed'));
  if (!installed && !existsSync('/usr/share/keyrings/debian-archive-keyring.gpg')) {
    refuse("Mesa's Adreno compiler comes from Debian's packages, so this needs Debian or a container of it.");
  }
  if (spawnSync(QEMU, ['--version']).error) refuse(`${QEMU} is missing. Run "sudo apt-get install qemu-user".`);
  if (installed) return;
  console.error(`Fetching Mesa's Adreno compiler into ${HOME}…`);
  mkdirSync(HOME, { recursive: true });
  const { status } = spawnSync('sh', [beside('install.sh')], { cwd: HOME, stdio: ['ignore', 'ignore', 'inherit'] });
  if (status !== 0) refuse("the compiler could not be fetched from the Debian mirror in this machine's apt sources.");
}

/** The driver has no `gl_DrawID`, so another whole number stands in for it. */
function withoutMultiDraw({ vertex, fragment }) {
  const plain = vertex.replace(/#extension GL_ANGLE_multi_draw.*/, '').replaceAll('gl_DrawID', 'gl_InstanceID');
  return { vertex: plain, fragment };
}

export const nameOf = ({ vertex }) => /#define SHADER_NAME (?:ShaderMaterial-)?(\S+)/.exec(vertex)?.[1] ?? 'unnamed';

function readOutput(output, name) {
  const [, failure] = output.split('@@failed');
  if (failure) throw new Error(`The shader ${name} does not compile for the Adreno:${failure.slice(0, 400)}`);
  const [vertex, binning, fragment] = ['VERT', 'BVERT', 'FRAG'].map((stage) => {
    const listing = new RegExp(`Native code for \\S+ ${stage} shader[^]*?\\d+ loops`).exec(output)?.[0];
    if (!listing) throw new Error(`The Adreno compiler printed no ${stage} code for the shader ${name}.`);
    return weigh(listing);
  });
  return { vertexCost: vertex.cost + binning.cost, fragmentCost: fragment.cost, discards: fragment.discards };
}

/** For each `{ vertex, fragment }`, what a vertex and a fragment cost. A vertex's position is worked out twice. */
export function compile(programs) {
  const libraries = ['-E', `LD_LIBRARY_PATH=${LIBRARIES}:${ROOT}/lib/aarch64-linux-gnu`];
  const device = ['-E', `LD_PRELOAD=${LIBRARIES}/libfreedreno_noop_drm_shim.so`];
  const command = [join(ROOT, 'usr/bin/python3'), beside('link-programs.py')];
  const { stderr, status } = spawnSync(QEMU, ['-L', ROOT, ...libraries, ...device, ...command], {
    input: JSON.stringify(programs.map(withoutMultiDraw)),
    env: { PATH: process.env.PATH, ...DRIVER_SETTINGS },
    encoding: 'utf8',
    maxBuffer: 2 ** 29,
  });
  if (status !== 0) throw new Error(`The Adreno compiler stopped: ${stderr?.slice(-400)}`);
  const outputs = stderr.split('@@program').slice(1);
  return programs.map((program, at) => readOutput(outputs[at], nameOf(program)));
}
