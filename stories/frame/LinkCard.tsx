import { PageLink } from './PageLink';
import { Prose } from './Prose';

export const LinkCard = ({ to, title, text }: Record<'to' | 'title' | 'text', string>) => (
  <PageLink className="link-card" to={to}>
    <h3>{title}</h3>
    <p>
      <Prose>{text}</Prose>
    </p>
  </PageLink>
);
