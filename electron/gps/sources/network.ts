import { createSocket } from 'node:dgram';
import { connect, isIPv6 } from 'node:net';
import { codeOf, type Connection, type Link } from './link';

interface Address {
  host: string;
  port: number;
}

const CONNECT_MS = 5000;
/** A router that loses power closes nothing, so silence is the only sign. */
const SILENCE_MS = 20_000;

const CAUSES: Record<string, string> = {
  EADDRINUSE: 'another program holds that port',
  EACCES: 'permission is denied, or another program holds that port',
  EADDRNOTAVAIL: 'that address is not this computer’s',
  ECONNREFUSED: 'nothing answers on that port',
  ECONNRESET: 'the connection was dropped',
  EHOSTUNREACH: 'it cannot be reached',
  ENETUNREACH: 'this computer is not on its network',
  ENOTFOUND: 'that name is not known',
  EAI_AGAIN: 'that name is not known',
};

const causeOf = (error: Error) => CAUSES[codeOf(error)] ?? error.message;

export function listenUdp({ host, port }: Address, link: Link): Connection {
  return new Promise((resolve, reject) => {
    const socket = createSocket({ type: isIPv6(host) ? 'udp6' : 'udp4', signal: link.signal });
    socket.on('message', (bytes) => link.data(bytes));
    socket.on('close', resolve);
    socket.once('error', (error) => {
      reject(new Error(`Cannot listen on UDP ${host}:${port}: ${causeOf(error)}.`));
      socket.close();
    });
    socket.bind(port, host, () => link.opened(`UDP ${host}:${port}`));
  });
}

export function connectTcp({ host, port }: Address, link: Link): Connection {
  return new Promise((resolve, reject) => {
    const socket = connect({ host, port, timeout: CONNECT_MS });
    const stop = () => socket.destroy();
    let cause = 'the other end closed it';
    link.signal.addEventListener('abort', stop);
    socket.on('connect', () => {
      socket.setTimeout(SILENCE_MS);
      link.opened(`TCP ${host}:${port}`);
    });
    socket.on('data', (bytes: Buffer) => link.data(bytes));
    socket.on('timeout', () =>
      socket.destroy(new Error(socket.connecting ? 'it does not answer' : 'it sends no data')),
    );
    socket.on('error', (error) => (cause = causeOf(error)));
    socket.on('close', () => {
      link.signal.removeEventListener('abort', stop);
      if (link.signal.aborted) resolve();
      else reject(new Error(`No connection to ${host}:${port}: ${cause}.`));
    });
  });
}
