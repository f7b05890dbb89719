import type { AddressInfo } from 'node:net';
import type { NetworkInterfaceInfo } from 'node:os';

const EVERY_ADDRESS = ['0.0.0.0', '::'];
/** Interfaces of containers, virtual machines and VPNs, which a room seldom shares. */
const VIRTUAL = /^(?:docker|br-|veth|virbr|vbox|vmnet|bridge|u?tun|tailscale|wg)/i;

function urlOf(address: string, port: number): string {
  return `http://${address.includes(':') ? `[${address}]` : address}:${port}/`;
}

/** Where a browser on this machine finds the server. */
export function ownUrl({ address, port }: AddressInfo): string {
  return urlOf(EVERY_ADDRESS.includes(address) ? '127.0.0.1' : address, port);
}

/** Where other machines find it, the likeliest first; nowhere if it listens on loopback. */
export function roomUrls({ address, port }: AddressInfo, interfaces: NodeJS.Dict<NetworkInterfaceInfo[]>): string[] {
  if (!EVERY_ADDRESS.includes(address)) return /^(?:127\.|::1$)/.test(address) ? [] : [urlOf(address, port)];
  return Object.entries(interfaces)
    .sort(([a], [b]) => Number(VIRTUAL.test(a)) - Number(VIRTUAL.test(b)))
    .flatMap(([, addresses]) => addresses ?? [])
    .filter(({ family, internal }) => family === 'IPv4' && !internal)
    .map((found) => urlOf(found.address, port));
}
