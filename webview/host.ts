// The page's side of the protocol, with the notice that every page can show.
import { element } from './dom';
import { deliver, type FromPage, type Handlers, type Notice, type PageName, type Pages } from './protocol';
import { button } from './toolkit';

const api = acquireVsCodeApi<Record<string, unknown>>();

export class Host<Name extends PageName> {
  readonly notice = element('div', { className: 'notice', role: 'alert', hidden: true });

  send(message: FromPage<Name>): void {
    api.postMessage(message);
  }

  /** Starts to take messages, and asks for the content. */
  connect(handlers: Handlers<Pages[Name]['receives']>, onNotice?: (notice?: Notice) => void): void {
    const notice = ({ notice: given }: { notice?: Notice }): void => {
      const action =
        given?.action && button(given.action, () => this.send({ type: 'noticeAction' }), { primary: true });
      this.notice.replaceChildren(element('span', {}, given?.text), action || '');
      this.notice.hidden = !given;
      onNotice?.(given);
    };
    window.addEventListener('message', ({ data }) =>
      deliver({ ...handlers, notice } as Handlers<{ type: string }>, data),
    );
    this.send({ type: 'ready' });
  }
}

/** What a page keeps over the window's reload. */
export const saved = {
  get: <T>(key: string): T | undefined => api.getState()?.[key] as T | undefined,
  set: (key: string, value: unknown): void => void api.setState({ ...api.getState(), [key]: value }),
};
