import { useState } from 'react';
import { CurrencyContext, LocaleContext, Price } from '../../../recipes/with-contexts';
import { Card, Choice } from '../../frame/parts';

export function Demo({ amount }: { amount: number }) {
  const [locale, setLocale] = useState('en-US');
  const [currency, setCurrency] = useState('USD');
  return (
    <Card title="Two contexts, one class">
      <Choice
        label="Locale"
        options={['en-US', 'de-DE', 'ja-JP']}
        value={locale}
        onChange={setLocale}
      />
      <Choice
        label="Currency"
        options={['USD', 'EUR', 'JPY']}
        value={currency}
        onChange={setCurrency}
      />
      <LocaleContext value={locale}>
        <CurrencyContext value={currency}>
          <output className="well row figure">
            <Price amount={amount} />
          </output>
        </CurrencyContext>
      </LocaleContext>
    </Card>
  );
}
