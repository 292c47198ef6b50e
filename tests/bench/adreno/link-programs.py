"""Links each program of a JSON list on its input. The driver prints the machine code, which compile.js reads."""
import ctypes
import json
import sys
from ctypes import byref, c_char_p, c_int, c_void_p

PLATFORM_SURFACELESS, CONTEXT_CLIENT_VERSION, NONE, LINK_STATUS = 0x31DD, 0x3098, 0x3038, 0x8B82
STAGES = {'vertex': 0x8B31, 'fragment': 0x8B30}

egl, gl = ctypes.CDLL('libEGL.so.1'), ctypes.CDLL('libGLESv2.so.2')


def start_driver():
    egl.eglGetPlatformDisplay.restype = egl.eglCreateContext.restype = c_void_p
    display = c_void_p(egl.eglGetPlatformDisplay(PLATFORM_SURFACELESS, None, None))
    egl.eglInitialize(display, None, None)
    context = c_void_p(egl.eglCreateContext(display, None, None, (c_int * 3)(CONTEXT_CLIENT_VERSION, 3, NONE)))
    if not egl.eglMakeCurrent(display, None, None, context):
        sys.exit('The Adreno driver did not start.')


def log_of(read, handle):
    log = ctypes.create_string_buffer(400)
    read(handle, len(log), None, log)
    return log.value.decode()


def link(sources):
    """Returns the driver's messages if it fails."""
    program, messages, linked = gl.glCreateProgram(), [], c_int()
    for stage, kind in STAGES.items():
        shader = gl.glCreateShader(kind)
        gl.glShaderSource(shader, 1, byref(c_char_p(sources[stage].encode())), None)
        gl.glCompileShader(shader)
        gl.glAttachShader(program, shader)
        messages.append(log_of(gl.glGetShaderInfoLog, shader))
    gl.glLinkProgram(program)
    gl.glGetProgramiv(program, LINK_STATUS, byref(linked))
    return None if linked.value else [*messages, log_of(gl.glGetProgramInfoLog, program)]


start_driver()
for sources in json.load(sys.stdin):
    print('@@program', file=sys.stderr, flush=True)
    if faults := link(sources):
        print('@@failed', *faults, file=sys.stderr, flush=True)
