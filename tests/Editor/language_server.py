#!/usr/bin/env python3
"""Checks that a real language server shows KRN020 in QuickStart, and drops it after an edit.

Needs csharp-ls on the PATH (dotnet tool install --global csharp-ls --version 0.28.0).
"""
import json
import pathlib
import subprocess
import sys
import tempfile
import time

ROOT = pathlib.Path(__file__).resolve().parents[2]
PROJECT = f"""<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework><ImplicitUsings>enable</ImplicitUsings></PropertyGroup>
  <Import Project="{ROOT / 'Kronecker.props'}" />
</Project>"""


class Server:
    def __init__(self, folder: pathlib.Path) -> None:
        self.process = subprocess.Popen(["csharp-ls"], cwd=folder, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
        self.last_id = 0

    def send(self, **message: object) -> None:
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.process.stdin.flush()

    def receive(self) -> dict:
        length = 0
        while header := self.process.stdout.readline().strip():
            if header.lower().startswith(b"content-length:"):
                length = int(header.split(b":")[1])
        return json.loads(self.process.stdout.read(length))

    def request(self, method: str, params: dict) -> dict:
        self.last_id += 1
        self.send(id=self.last_id, method=method, params=params)
        while "method" in (message := self.receive()) or message.get("id") != self.last_id:
            if "id" in message and "method" in message:
                # The server runs analyzers only once its configuration says so.
                settings = [{"analyzersEnabled": True}] if message["method"] == "workspace/configuration" else None
                self.send(id=message["id"], result=settings)
        return message.get("result") or {}

    def await_codes(self, uri: str, present: str, absent: str) -> bool:
        for _ in range(90):
            codes = [item.get("code") for item in self.request("textDocument/diagnostic", {"textDocument": {"uri": uri}}).get("items", [])]
            if present in codes and absent not in codes:
                return True
            time.sleep(1)
        return False


def check(folder: pathlib.Path) -> bool:
    text = (ROOT / "samples/QuickStart/Program.cs").read_text(encoding="utf-8")
    (folder / "App.csproj").write_text(PROJECT, encoding="utf-8")
    (folder / "Program.cs").write_text(text, encoding="utf-8")
    subprocess.run(["dotnet", "build"], cwd=folder, check=True, stdout=subprocess.DEVNULL)

    server, uri = Server(folder), (folder / "Program.cs").as_uri()
    try:
        capabilities = {"workspace": {"configuration": True}, "textDocument": {"diagnostic": {}}}
        server.request("initialize", {"processId": None, "rootUri": folder.as_uri(), "capabilities": capabilities})
        server.send(method="initialized", params={})
        server.send(method="textDocument/didOpen", params={"textDocument": {"uri": uri, "languageId": "csharp", "version": 1, "text": text}})
        shown = server.await_codes(uri, present="KRN020", absent="CS0103")
        edit = {"textDocument": {"uri": uri, "version": 2}, "contentChanges": [{"text": text.replace("1024", "512")}]}
        server.send(method="textDocument/didChange", params=edit)
        # KRN022 on the other call shows that the analyzers still run.
        dropped = shown and server.await_codes(uri, present="KRN022", absent="KRN020")
        print(f"KRN020 shown: {shown}; dropped after the edit: {dropped}")
        return dropped
    finally:
        server.process.kill()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(0 if check(pathlib.Path(scratch)) else 1)
