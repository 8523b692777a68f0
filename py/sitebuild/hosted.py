"""The edition that a static server hosts, with its manifest and service worker."""

import base64
import hashlib
import json
from pathlib import PurePosixPath

from sitebuild import icons, page
from sitebuild.modules import reachable
from sitebuild.project import Files, fingerprint

ICON_SIZES = (192, 512)


def hosted_site(parts: page.Parts, pictures: Files, service_worker: bytes) -> Files:
    """Whatever is under assets/ is named after its content, so no cache can mix the files of two releases."""
    assets = parts.assets | pictures
    urls = {name: _asset_path(name, content) for name, content in assets.items()}
    scripts = f"assets/js-{fingerprint(parts.modules)}/"
    preloaded = reachable(parts.modules, page.ENTRY)
    links = [
        *(f'<link rel="modulepreload" href="{scripts}{name}">' for name in preloaded),
        '<link rel="manifest" href="manifest.json">',
        f'<link rel="apple-touch-icon" href="{urls[icons.png_name(ICON_SIZES[0])]}">',
    ]
    index = page.render(
        parts,
        policy=page.security_policy("'self'"),
        links=links,
        url_of=urls.__getitem__,
        worker=scripts + page.WORKER,
        entry=scripts + page.ENTRY,
    )
    files = {
        "index.html": index.encode(),
        "manifest.json": _manifest(urls),
        "licenses.txt": parts.licenses,
        **{urls[name]: content for name, content in assets.items()},
        **{scripts + name: parts.modules[name] for name in preloaded + reachable(parts.modules, page.WORKER)},
    }
    return files | {"service-worker.js": _release(files) + service_worker}


def _asset_path(name: str, content: bytes) -> str:
    path = PurePosixPath(name)
    return f"assets/{path.stem}-{fingerprint({name: content})}{path.suffix}"


def _manifest(urls: dict[str, str]) -> bytes:
    manifest = {
        "name": "stubmatch",
        "start_url": "./",
        "scope": "./",
        "display": "standalone",
        "theme_color": icons.TEAL,
        "background_color": "#ffffff",
        "icons": [
            {
                "src": urls[icons.png_name(size)],
                "sizes": f"{size}x{size}",
                "type": "image/png",
                "purpose": "any maskable",
            }
            for size in ICON_SIZES
        ],
    }
    return json.dumps(manifest, indent=2).encode()


def _release(files: Files) -> bytes:
    """The service worker's first line. It changes with any file, which is how a browser learns of a release."""
    hashes = {name: f"sha256-{base64.b64encode(hashlib.sha256(files[name]).digest()).decode()}" for name in files}
    return f"const RELEASE = {json.dumps({'id': fingerprint(files), 'files': hashes})};\n".encode()
