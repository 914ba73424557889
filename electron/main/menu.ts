import { app, Menu, type MenuItemConstructorOptions } from 'electron';
import type { Events } from '../../shared/contract';
import type { Session } from '../app/session';

export function installMenu(session: Session): void {
  const command = (label: string, id: Events['menu.command'], accelerator?: string): MenuItemConstructorOptions => ({
    id,
    label,
    accelerator,
    click: () => session.emit('menu.command', id),
  });
  const template: MenuItemConstructorOptions[] = [
    { role: 'appMenu', visible: process.platform === 'darwin' },
    {
      label: '&Map',
      submenu: [
        command('&Open or import a map…', 'open-map', 'CommandOrControl+O'),
        command('Open the &sample', 'open-sample'),
        { type: 'separator' },
        { role: 'quit' },
      ],
    },
    { role: 'editMenu' },
    {
      label: '&View',
      submenu: [
        command('&Cab screen', 'cab', 'CommandOrControl+1'),
        command('&Station screen', 'station', 'CommandOrControl+2'),
        { type: 'separator' },
        { role: 'togglefullscreen' },
        { role: 'toggleDevTools', visible: !app.isPackaged },
      ],
    },
  ];
  Menu.setApplicationMenu(Menu.buildFromTemplate(template.filter(({ visible }) => visible !== false)));
}
